<?xml version="1.0" encoding="UTF-8"?>
<protocol name="fanlight_shell_v1">
  <copyright>
    Copyright (c) 2026 The Fanlight contributors
    SPDX-License-Identifier: MIT
  </copyright>

  <description summary="between the compositor and its system UI">
    The compositor starts one shell over a private connection, and offers this
    global on that connection alone. The protocol is private: the two programs
    ship together, and it may change in any release.

    The shell holds every permission, and makes its windows through
    fanlight-window-v1. A window of the shell that hides overlays is guarded:
    virtual devices cannot reach it, nor can any input in its first 500 ms.

    Titles and texts come from apps. They may hold any bytes.

    A decision about a package is logged and ignored unless that is an app's,
    with a name of 1 to 1000 bytes of printable UTF-8.
  </description>

  <interface name="fanlight_shell_v1" version="1">
    <description summary="what the system UI shows, and what the user does there">
      On bind the compositor sends configure, every display and activity, and
      the toast and the prompt whose turn it is. So a shell that is restarted
      carries on.
    </description>

    <enum name="feature" bitfield="true">
      <entry name="wallpaper" value="0x1"/>
      <entry name="bar" value="0x2"/>
      <entry name="activities" value="0x4" summary="the bar's list of them"/>
      <entry name="clock" value="0x8"/>
      <entry name="launcher" value="0x10"/>
      <entry name="notifications" value="0x20" summary="serve org.freedesktop.Notifications"/>
      <entry name="gestures" value="0x40000" summary="a navigation bar with a handle"/>
      <entry name="buttons" value="0x80000" summary="a navigation bar with back, home and recent apps"/>
      <entry name="battery" value="0x100"/>
      <entry name="power_menu" value="0x200"/>
      <entry name="system_bus" value="0x400" summary="this is the machine's own desktop, which may use that bus"/>
    </enum>

    <enum name="view">
      <entry name="launcher" value="0"/>
      <entry name="shade" value="1"/>
      <entry name="help" value="2" summary="the list of keys"/>
      <entry name="power" value="3" summary="the menu that locks or ends the session"/>
      <entry name="bar" value="4" summary="the keyboard goes to it, or back"/>
    </enum>

    <enum name="way">
      <entry name="back" value="1"/>
      <entry name="home" value="2"/>
      <entry name="recents" value="3"/>
    </enum>

    <enum name="screen_reading">
      <entry name="off" value="0"/>
      <entry name="auto" value="1" summary="while org.a11y.Status on the session bus says so"/>
      <entry name="on" value="2"/>
    </enum>

    <enum name="activity_state" bitfield="true">
      <entry name="front" value="0x1"/>
      <entry name="attention" value="0x2" summary="it has asked for the user, from behind"/>
      <entry name="pinned" value="0x4"/>
      <entry name="secure" value="0x8" summary="captures show black in its place"/>
      <entry name="elsewhere" value="0x10" summary="it is on another workspace than the current one"/>
    </enum>

    <enum name="caption_state" bitfield="true">
      <entry name="active" value="0x1" summary="the window has the keyboard"/>
      <entry name="fixed" value="0x2" summary="it cannot be resized"/>
      <entry name="pinned" value="0x4"/>
      <entry name="secure" value="0x8"/>
    </enum>

    <enum name="menu_item" bitfield="true">
      <entry name="none" value="0" summary="the user has dismissed the menu"/>
      <entry name="pin" value="0x1"/>
      <entry name="secure" value="0x2"/>
      <entry name="opacity" value="0x4"/>
      <entry name="always" value="0x8" summary="store the settings for the window's app"/>
      <entry name="display" value="0x10"/>
      <entry name="minimize" value="0x20"/>
      <entry name="maximize" value="0x40"/>
      <entry name="close" value="0x80"/>
    </enum>

    <enum name="answer">
      <entry name="dismissed" value="0" summary="no, but it may ask again"/>
      <entry name="allow" value="1"/>
      <entry name="allow_once" value="2" summary="until the package's last connection closes"/>
      <entry name="deny" value="3" summary="no, and it may not ask again"/>
    </enum>

    <enum name="keyguard_state">
      <entry name="none" value="0"/>
      <entry name="curtain" value="1" summary="the shell is the keyguard"/>
      <entry name="locked" value="2" summary="a locker is"/>
      <entry name="abandoned" value="3" summary="the session is locked, and its locker has gone"/>
    </enum>

    <request name="destroy" type="destructor"/>

    <request name="activate">
      <description summary="bring an activity to the front"/>
      <arg name="activity" type="uint"/>
    </request>

    <request name="minimize">
      <arg name="activity" type="uint"/>
    </request>

    <request name="go_home">
      <description summary="put the activities away, in single mode too"/>
    </request>

    <request name="close">
      <description summary="ask an activity to close"/>
      <arg name="activity" type="uint"/>
    </request>

    <request name="switch_workspace">
      <description summary="go to a workspace; ignored if there is no such one"/>
      <arg name="number" type="uint"/>
    </request>

    <request name="close_window">
      <description summary="ask a window to close; ignored if it has gone"/>
      <arg name="token" type="string"/>
    </request>

    <request name="open_menu">
      <description summary="ask for the window menu of an activity, at a point of the screen"/>
      <arg name="activity" type="uint"/>
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
    </request>

    <request name="choose">
      <description summary="use one item of the window menu">
        It is ignored if the menu has ended, and does nothing to the window if the
        item is not offered. All but pin, secure, opacity and always end the menu.
      </description>
      <arg name="menu" type="uint"/>
      <arg name="item" type="uint" enum="menu_item"/>
      <arg name="value" type="uint" summary="1 or 0 for a switch; an opacity from 20 to 100"/>
      <arg name="display" type="string" allow-null="true" summary="the one to move to"/>
    </request>

    <request name="launch">
      <description summary="start a program for the user">
        The compositor runs the command with /bin/sh, so the program inherits
        nothing of the shell's and outlives it. Its window comes to the front.

        The shell may first start an activity, add an application_starting window
        to it and pass its token. That window moves into the program's first
        activity, which takes its place in the stack. It is removed once that has
        drawn, if the program opens another kind of window or ends, or after 10 s.
        The shell then finishes its own activity.
      </description>
      <arg name="command" type="string"/>
      <arg name="activity" type="string" allow-null="true" summary="the token of the starting window's"/>
    </request>

    <request name="answer">
      <description summary="answer a prompt; ignored if that has ended"/>
      <arg name="prompt" type="uint"/>
      <arg name="answer" type="uint" enum="answer"/>
    </request>

    <request name="navigate">
      <description summary="the user has pressed a button of the navigation bar">
        It is ignored under the keyguard, in a locked kiosk, and if there is no
        such way or display.
      </description>
      <arg name="way" type="uint" enum="way"/>
      <arg name="display" type="string"/>
    </request>

    <request name="lift_curtain">
      <description summary="the user has dismissed the curtain; does nothing to a lock"/>
    </request>

    <request name="lock">
      <description summary="lock the session, as the key for that does"/>
    </request>

    <request name="log_out">
      <description summary="end the session; the user has confirmed it"/>
    </request>

    <request name="wait">
      <description summary="go on waiting for an app; ignored if the report has ended"/>
      <arg name="report" type="uint"/>
    </request>

    <request name="kill">
      <description summary="end that app by force; ignored if the report has ended"/>
      <arg name="report" type="uint"/>
    </request>

    <request name="stop_capture">
      <description summary="end a package's captures, and take back the user's grant"/>
      <arg name="package" type="string"/>
    </request>

    <request name="list_packages">
      <description summary="get a package event for each known package but the shell's"/>
    </request>

    <request name="set_permission">
      <description summary="store the user's decision; ask forgets it"/>
      <arg name="package" type="string"/>
      <arg name="permission" type="uint" enum="fanlight_window_manager_v1.permission"/>
      <arg name="state" type="uint" enum="fanlight_window_manager_v1.permission_state"/>
    </request>

    <request name="set_suspended">
      <arg name="package" type="string"/>
      <arg name="suspended" type="uint" summary="1 or 0"/>
    </request>

    <request name="next_icon">
      <description summary="the last icon event has been dealt with"/>
    </request>

    <event name="configure">
      <description summary="the user's settings; sent again when they change"/>
      <arg name="features" type="uint" enum="feature"/>
      <arg name="wallpaper" type="string" summary="a picture's path or #RRGGBB; empty for the default"/>
    </event>

    <event name="icon_theme">
      <description summary="the user's choice of icons; it comes before each configure"/>
      <arg name="name" type="string" summary="empty for the default"/>
    </event>

    <event name="accessibility">
      <description summary="more of the user's settings; comes before each configure"/>
      <arg name="screen_reading" type="uint" enum="screen_reading"/>
      <arg name="text_scale" type="fixed"/>
    </event>

    <event name="date">
      <description summary="a test has taken over the time">
        From now on the shell's clocks show this, until it comes again.
      </description>
      <arg name="minutes" type="uint" summary="since 1970"/>
    </event>

    <event name="display">
      <description summary="there is a display to furnish">
        Private displays are left out. A window of the shell that names no
        display opens on the one where the user is working. The same name
        again is an update.
      </description>
      <arg name="name" type="string" summary="as in a window's parameters"/>
      <arg name="narrow" type="uint" summary="1 if it is to be furnished as a handheld's"/>
    </event>

    <event name="calm_screen">
      <description summary="whether a display is an app's; comes after display, and again at any time">
        Such a display has this picture or colour, with this text, in place of
        the wallpaper. With neither, the shell chooses something quiet.
      </description>
      <arg name="display" type="string"/>
      <arg name="background" type="string" allow-null="true" summary="as in configure; null for no calm screen"/>
      <arg name="text" type="string"/>
    </event>

    <event name="display_removed">
      <arg name="name" type="string"/>
    </event>

    <event name="keyguard">
      <description summary="the keyguard's state; also sent on bind">
        For the curtain, add a keyguard window with the token on each display.
        For an abandoned lock, add a keyguard_dialog with it that says so. The
        compositor hides the apps either way, and removes these windows when the
        state ends. In the other states the token is empty.
      </description>
      <arg name="state" type="uint" enum="keyguard_state"/>
      <arg name="token" type="string"/>
    </event>

    <event name="activity">
      <description summary="an activity has drawn, or has changed"/>
      <arg name="activity" type="uint"/>
      <arg name="title" type="string"/>
      <arg name="app_id" type="string" summary="as the app says"/>
      <arg name="package" type="string"/>
      <arg name="state" type="uint" enum="activity_state"/>
    </event>

    <event name="activity_removed">
      <arg name="activity" type="uint"/>
    </event>

    <event name="workspaces">
      <description summary="the workspaces have changed; also sent on bind">
        They are numbered from 1 to 9, and bit N of a set is workspace N.
      </description>
      <arg name="current" type="uint"/>
      <arg name="used" type="uint" summary="those with an activity, and the current one"/>
      <arg name="calling" type="uint" summary="those with an activity that wants attention"/>
    </event>

    <event name="icon">
      <description summary="the icon that an activity's window has chosen">
        An app may choose any, so it must never stand for a package. The name goes
        before the picture, and with neither the window has no icon any more.

        No other follows until next_icon, however often apps change theirs.
      </description>
      <arg name="activity" type="uint"/>
      <arg name="name" type="string" summary="in the icon theme, and never a path; or empty"/>
      <arg name="side" type="int" summary="of the square picture; at most 48, and 0 for none"/>
      <arg name="pixels" type="fd" summary="a file of premultiplied ARGB"/>
    </event>

    <event name="caption">
      <description summary="draw a window's title bar; also sent on bind">
        The window keeps a strip free at the top of its frame. Add a sub-window
        with the token, and draw there. The same token again is an update.

        That sub-window's xdg_toplevel stands in for the window: move, resize,
        set_maximized, set_minimized and show_window_menu act on the window, and
        it is configured as maximized while the window is maximized or snapped.
      </description>
      <arg name="token" type="string" summary="the window's"/>
      <arg name="height" type="int" summary="of the strip"/>
      <arg name="title" type="string"/>
      <arg name="state" type="uint" enum="caption_state"/>
    </event>

    <event name="caption_removed">
      <description summary="the window has no strip any more; not sent if the window has gone"/>
      <arg name="token" type="string"/>
    </event>

    <event name="menu">
      <description summary="show the window menu">
        There is one at a time, and a menu_state follows at once. Show it in a
        status_bar_sub_panel window, which virtual devices cannot reach.
      </description>
      <arg name="menu" type="uint"/>
      <arg name="display" type="string"/>
      <arg name="x" type="int" summary="in the part of the display that the bars leave free"/>
      <arg name="y" type="int"/>
      <arg name="room" type="int" summary="the width of that part"/>
      <arg name="home" type="string" summary="the display that the window is on"/>
    </event>

    <event name="menu_state">
      <description summary="what the window menu shows; sent again when that changes"/>
      <arg name="offered" type="uint" enum="menu_item"/>
      <arg name="on" type="uint" enum="menu_item"/>
      <arg name="opacity" type="uint" summary="in percent"/>
      <arg name="stored" type="uint" enum="menu_item" summary="what always holds, or would hold"/>
    </event>

    <event name="menu_ended">
      <description summary="the user has chosen or turned away, or the window has gone"/>
    </event>

    <event name="summon">
      <description summary="the user asks for a view, or to put it away if it is open"/>
      <arg name="view" type="uint" enum="view"/>
      <arg name="display" type="string"/>
    </event>

    <event name="back_swipe">
      <description summary="a finger is coming in from a side; sent again as it moves"/>
      <arg name="display" type="string"/>
      <arg name="from_right" type="uint" summary="1 or 0"/>
      <arg name="y" type="int" summary="where it landed, from the top of the display"/>
      <arg name="progress" type="fixed" summary="from 0 to 1"/>
      <arg name="armed" type="uint" summary="1 if lifting it now goes back, or else 0"/>
    </event>

    <event name="back_swipe_ended"/>

    <event name="toast">
      <description summary="draw a text toast">
        Add a toast window with the token. The compositor removes it when its
        time is up. The same token again means that the text has changed.
      </description>
      <arg name="token" type="string"/>
      <arg name="package" type="string"/>
      <arg name="text" type="string"/>
    </event>

    <event name="prompt">
      <description summary="ask the user">
        There is one at a time, and each needs a new guarded window. Its answer
        goes for all the permissions that it names.
      </description>
      <arg name="prompt" type="uint"/>
      <arg name="package" type="string"/>
      <arg name="permissions" type="uint" summary="bit N is permission N"/>
    </event>

    <event name="prompt_ended">
      <description summary="it was answered here or elsewhere, has changed, or its asker has gone"/>
    </event>

    <event name="not_responding">
      <description summary="ask the user whether to wait for an app">
        There is one report at a time, and each needs a new guarded window.
      </description>
      <arg name="report" type="uint"/>
      <arg name="title" type="string"/>
      <arg name="package" type="string"/>
    </event>

    <event name="report_ended">
      <description summary="the app has answered or is out of view, or the user has chosen"/>
    </event>

    <event name="capture">
      <description summary="who is capturing the screen; also sent on bind, if anyone is"/>
      <arg name="package" type="string" allow-null="true" summary="the one that began last"/>
      <arg name="others" type="uint" summary="how many more there are"/>
    </event>

    <event name="program">
      <description summary="which program a package's manifest names">
        It comes before each toast, prompt, not_responding, capture and package event,
        so that the shell can find the app's desktop entry.
      </description>
      <arg name="package" type="string"/>
      <arg name="path" type="string" summary="of an executable or a script; empty if there is none"/>
    </event>

    <event name="package">
      <description summary="a package's permissions">
        Also sent whenever they change. Bit N of a set is permission N.
      </description>
      <arg name="package" type="string"/>
      <arg name="granted" type="uint"/>
      <arg name="denied" type="uint"/>
      <arg name="undeclared" type="uint" summary="its manifest rules these out"/>
      <arg name="decided" type="uint" summary="the user has decided these"/>
      <arg name="lent" type="uint" summary="these are allowed this time only"/>
      <arg name="suspended" type="uint" summary="1 or 0"/>
    </event>
  </interface>
</protocol>
