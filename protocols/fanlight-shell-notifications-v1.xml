<?xml version="1.0" encoding="UTF-8"?>
<protocol name="fanlight_shell_notifications_v1">
  <copyright>
    Copyright (c) 2026 The Fanlight contributors
    SPDX-License-Identifier: MIT
  </copyright>

  <description summary="the notifications that the compositor keeps for its shell">
    It is as private as fanlight-shell-v1. The shell takes notifications from
    apps and draws them. The compositor keeps them, and decides how they show.
  </description>

  <interface name="fanlight_shell_notifications_v1" version="1">
    <description summary="posting, showing and answering notifications">
      One notification is too large for a message, so in each direction its
      actions and its picture go ahead of it.

      The state comes in batches, each of which ends with done. No other follows
      until next, however much changes. After a bind they tell of all that is kept.
    </description>

    <enum name="limit">
      <description summary="the compositor drops what lies beyond these"/>
      <entry name="summary" value="1000" summary="bytes, as are the next three"/>
      <entry name="body" value="2000"/>
      <entry name="key" value="256"/>
      <entry name="label" value="100"/>
      <entry name="actions" value="12"/>
      <entry name="side" value="80" summary="pixels"/>
    </enum>

    <enum name="urgency">
      <entry name="low" value="0"/>
      <entry name="normal" value="1"/>
      <entry name="critical" value="2"/>
    </enum>

    <enum name="hint" bitfield="true">
      <entry name="resident" value="0x1"/>
      <entry name="transient" value="0x2"/>
    </enum>

    <enum name="place" bitfield="true">
      <entry name="shade" value="0x1"/>
      <entry name="toast" value="0x2" summary="the toast on screen is this notification's"/>
      <entry name="card" value="0x4"/>
    </enum>

    <request name="destroy" type="destructor"/>

    <request name="set_sender">
      <description summary="whose process the next post or withdraw is for; else the shell's"/>
      <arg name="pid" type="int"/>
    </request>

    <request name="add_action">
      <arg name="key" type="string"/>
      <arg name="label" type="string"/>
    </request>

    <request name="set_picture">
      <arg name="side" type="int" summary="of the square"/>
      <arg name="pixels" type="fd" summary="a file of premultiplied ARGB"/>
    </request>

    <request name="post">
      <description summary="keep a notification; accepted or refused follows"/>
      <arg name="serial" type="uint"/>
      <arg name="id" type="uint" summary="of the one to replace, or 0"/>
      <arg name="summary" type="string"/>
      <arg name="body" type="string"/>
      <arg name="urgency" type="uint" enum="urgency"/>
      <arg name="timeout" type="int" summary="in ms; 0 for never, and below that for the usual"/>
      <arg name="progress" type="int" summary="in percent, or -1"/>
      <arg name="hints" type="uint" enum="hint"/>
    </request>

    <request name="withdraw">
      <description summary="its sender closes one; accepted or refused follows"/>
      <arg name="serial" type="uint"/>
      <arg name="id" type="uint"/>
    </request>

    <request name="invoke">
      <description summary="the user chooses an action; ignored if that has gone"/>
      <arg name="id" type="uint"/>
      <arg name="key" type="string"/>
    </request>

    <request name="dismiss">
      <arg name="id" type="uint"/>
    </request>

    <request name="clear">
      <description summary="dismiss a package's notifications"/>
      <arg name="package" type="string" allow-null="true" summary="null for all"/>
    </request>

    <request name="clear_toasts">
      <description summary="take a package's toasts out of the queue"/>
      <arg name="package" type="string"/>
    </request>

    <request name="set_quiet">
      <description summary="turn do-not-disturb on or off"/>
      <arg name="quiet" type="uint" summary="1 or 0"/>
    </request>

    <request name="next">
      <description summary="the last batch has been dealt with"/>
    </request>

    <request name="lock_rotation">
      <description summary="keep the display from turning with the device, or let it"/>
      <arg name="locked" type="uint" summary="1 or 0"/>
    </request>

    <event name="accepted">
      <arg name="serial" type="uint"/>
      <arg name="id" type="uint"/>
    </event>

    <event name="refused">
      <arg name="serial" type="uint"/>
      <arg name="reason" type="uint" summary="as fanlight-window-v1 numbers them"/>
      <arg name="message" type="string"/>
    </event>

    <event name="invoked">
      <description summary="tell the app of the user's choice"/>
      <arg name="id" type="uint"/>
      <arg name="key" type="string"/>
      <arg name="token" type="string" allow-null="true" summary="for xdg-activation"/>
    </event>

    <event name="closed">
      <description summary="tell the app, and forget it; also sent on bind for those missed"/>
      <arg name="id" type="uint"/>
      <arg name="reason" type="uint" summary="as the freedesktop specification numbers them"/>
    </event>

    <event name="action">
      <arg name="key" type="string"/>
      <arg name="label" type="string"/>
    </event>

    <event name="picture">
      <arg name="side" type="int"/>
      <arg name="pixels" type="fd"/>
    </event>

    <event name="text">
      <arg name="summary" type="string"/>
      <arg name="body" type="string"/>
    </event>

    <event name="notification">
      <description summary="one is new or has changed; its text has gone ahead"/>
      <arg name="id" type="uint"/>
      <arg name="order" type="uint" summary="higher for a newer one"/>
      <arg name="package" type="string"/>
      <arg name="program" type="string" summary="as in fanlight_shell_v1.program"/>
      <arg name="urgency" type="uint" enum="urgency"/>
      <arg name="progress" type="int"/>
      <arg name="age" type="uint" summary="in seconds"/>
      <arg name="places" type="uint" enum="place" summary="where it shows"/>
    </event>

    <event name="hidden">
      <description summary="forget one for now, as its user has left"/>
      <arg name="id" type="uint"/>
    </event>

    <event name="toasts">
      <description summary="a package has several toasts in the queue; each batch names up to 8"/>
      <arg name="package" type="string"/>
      <arg name="count" type="uint"/>
    </event>

    <event name="done">
      <arg name="quiet" type="uint" summary="1 or 0"/>
      <arg name="locked" type="uint" summary="1 if only names and counts may show"/>
    </event>

    <event name="rotation">
      <description summary="the state of the shade's other switch; comes before each done"/>
      <arg name="available" type="uint" summary="1 if a display can follow a sensor"/>
      <arg name="locked" type="uint" summary="1 or 0"/>
    </event>
  </interface>
</protocol>
