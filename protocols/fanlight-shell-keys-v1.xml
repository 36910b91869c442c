<?xml version="1.0" encoding="UTF-8"?>
<protocol name="fanlight_shell_keys_v1">
  <copyright>
    Copyright (c) 2026 The Fanlight contributors
    SPDX-License-Identifier: MIT
  </copyright>

  <description summary="the compositor's keys, for the shell's list of them">
    It is as private as fanlight-shell-v1.
  </description>

  <interface name="fanlight_shell_keys_v1" version="1">
    <description summary="tells which bindings are in force"/>

    <enum name="modifier" bitfield="true">
      <entry name="shift" value="0x1"/>
      <entry name="ctrl" value="0x4"/>
      <entry name="alt" value="0x8"/>
      <entry name="super" value="0x40"/>
    </enum>

    <request name="destroy" type="destructor"/>

    <request name="list">
      <description summary="get a binding event for each, and then done">
        Those that no press on the configured layout fires are left out.
      </description>
    </request>

    <event name="binding">
      <arg name="modifiers" type="uint" enum="modifier"/>
      <arg name="keysym" type="uint"/>
      <arg name="action" type="string" summary="its name in the config, such as exec COMMAND"/>
      <arg name="workspace" type="uint" summary="the one that it names, or 0"/>
      <arg name="command" type="string" summary="the start of the one that it runs, or empty"/>
    </event>

    <event name="done">
      <arg name="omitted" type="uint" summary="how many more there are than the 256 that are sent"/>
    </event>

    <event name="changed">
      <description summary="the config has been read again, so a list may be out of date"/>
    </event>

    <event name="hint">
      <description summary="tell the user that these keys open the list">
        It comes once for each account, in its first session.
      </description>
      <arg name="modifiers" type="uint" enum="modifier"/>
      <arg name="keysym" type="uint"/>
    </event>
  </interface>
</protocol>
