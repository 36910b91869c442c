<?xml version="1.0" encoding="UTF-8"?>
<protocol name="fanlight_shell_switcher_v1">
  <copyright>
    Copyright (c) 2026 The Fanlight contributors
    SPDX-License-Identifier: MIT
  </copyright>

  <description summary="the view of Alt+Tab and of the overview">
    This is private to the shell, as fanlight-shell-v1 is, and names activities
    as that does. The compositor keeps the list, its order and the selection,
    and draws the previews. The shell draws the rest, and gets no pixels.

    While no shell has bound this there is no overview, and each step of
    Alt+Tab brings an activity to the front at once.
  </description>

  <interface name="fanlight_shell_switcher_v1" version="1">
    <enum name="mode">
      <entry name="closed" value="0"/>
      <entry name="stepping" value="1" summary="the compositor takes the keys, so the window must not"/>
      <entry name="overview" value="2" summary="the window takes the keys"/>
    </enum>

    <request name="destroy" type="destructor"/>

    <request name="open">
      <description summary="open the overview"/>
      <arg name="display" type="string"/>
    </request>

    <request name="dismiss">
      <description summary="close the overview; ignored in the other modes"/>
    </request>

    <request name="move">
      <description summary="move the selection, which stops at either end"/>
      <arg name="by" type="int"/>
    </request>

    <request name="pick">
      <description summary="bring a listed activity to the front, and close"/>
      <arg name="activity" type="uint" summary="0 for the selected one"/>
    </request>

    <request name="close">
      <description summary="ask a listed activity to close"/>
      <arg name="activity" type="uint" summary="0 for the selected one"/>
    </request>

    <request name="add_preview">
      <description summary="make room for a listed activity's picture">
        The picture keeps its shape, is centred in the box, and is never
        enlarged. The box is measured from the window's frame, and must lie
        within that. Those past 64 are ignored.
      </description>
      <arg name="activity" type="uint"/>
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </request>

    <request name="set_previews">
      <description summary="show the previews that were added since the last such request">
        They replace the earlier ones with the window's next commit. They lie
        directly above that window and take no input. They end with it, and as
        soon as the switcher closes.
      </description>
      <arg name="window" type="string" summary="the token of one of the shell's"/>
    </request>

    <event name="state">
      <description summary="what to show; it starts closed, and this is sent with each change"/>
      <arg name="mode" type="uint" enum="mode"/>
      <arg name="display" type="string" summary="empty if it is closed"/>
      <arg name="activities" type="array" summary="of uint, in order; at most 512"/>
      <arg name="workspaces" type="array" summary="a byte for each: its workspace, or 0 for the current one"/>
      <arg name="selected" type="uint" summary="an index into those"/>
    </event>
  </interface>
</protocol>
