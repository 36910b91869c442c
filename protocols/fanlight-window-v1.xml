<?xml version="1.0" encoding="UTF-8"?>
<protocol name="fanlight_window_v1">
  <copyright>
    Copyright (c) 2026 The Fanlight contributors
    SPDX-License-Identifier: MIT
  </copyright>

  <description summary="windows by type, flags and token">
    With this protocol a client says what kind of window an xdg_toplevel is,
    where it goes and how it takes input. The compositor accepts or refuses.
    The model, its names and its numbers are those of Android's window manager.

    The type decides the layer and what the client needs in order to add the
    window: a permission, a token, both or neither.

    A token is an unguessable string minted by the compositor. Holding it is
    the right to use it, so it may be passed to another process. There are four
    kinds: an activity's (start_activity), a window's (the added event), a
    toast's (fanlight_toast_v1.show) and a system type's (create_token).

    Permissions and limits belong to the client's package, which the compositor
    derives from the connection. Nothing that a client says changes it.

    A refusal is an event, and the connection goes on. Only the errors in the
    error enums are fatal.

    Screen coordinates are logical pixels in the space that all displays share.
    Fractions travel as millionths, so 1000000 is 1. A client must expect enum
    values in events that it does not know.
  </description>

  <interface name="fanlight_window_manager_v1" version="2">
    <description summary="makes windows and tokens, and reports permissions">
      On bind the compositor sends package, then one permission event for each
      permission.
    </description>

    <enum name="result">
      <description summary="which check refused a request"/>
      <entry name="okay" value="0" summary="accepted"/>
      <entry name="bad_app_token" value="-1" summary="the type needs a token, and this is not a live one of its kind"/>
      <entry name="bad_subwindow_token" value="-2" summary="the token does not name a top-level window"/>
      <entry name="not_app_token" value="-3" summary="an application type was given a live token that is no activity's"/>
      <entry name="app_exiting" value="-4" summary="reserved; an activity ends at once, and its token then gets bad_app_token"/>
      <entry name="duplicate_add" value="-5" summary="the surface, activity or toast already has such a window"/>
      <entry name="starting_not_needed" value="-6" summary="reserved; as in Android 14, a late starting window gets duplicate_add"/>
      <entry name="multiple_singleton" value="-7" summary="the display has room for one window of this type"/>
      <entry name="permission_denied" value="-8" summary="the package lacks a permission or has reached a limit"/>
      <entry name="invalid_display" value="-9" summary="there is no such display, or it does not suit the type"/>
      <entry name="invalid_type" value="-10" summary="the type cannot be used here"/>
      <entry name="invalid_user" value="-11" summary="the token belongs to another user"/>
    </enum>

    <enum name="reason">
      <description summary="the cause behind a result"/>
      <entry name="none" value="0" summary="nothing was refused"/>
      <entry name="missing" value="1" summary="no token was given"/>
      <entry name="unknown" value="2" summary="no such token, display or type has ever existed"/>
      <entry name="revoked" value="3" summary="the token was good once"/>
      <entry name="wrong_kind" value="4" summary="the token, display or type is of the wrong kind"/>
      <entry name="nested_sub_window" value="5" summary="the parent is itself a sub-window"/>
      <entry name="not_granted" value="6" summary="the package does not hold the permission"/>
      <entry name="not_declared" value="7" summary="the package's manifest does not list the permission"/>
      <entry name="limit" value="8" summary="too many, or too long"/>
      <entry name="exists" value="9" summary="there is one already"/>
      <entry name="fixed" value="10" summary="this cannot change after the add"/>
      <entry name="suspended" value="11" summary="the package is suspended"/>
      <entry name="other_user" value="12" summary="the token or the screen is another user's"/>
      <entry name="rule" value="13" since="2" summary="a rule of the user's keeps the window from opening"/>
      <entry name="not_in_front" value="14" since="2" summary="the app is not in front, and has not just been"/>
    </enum>

    <enum name="permission">
      <entry name="overlay" value="0" summary="the six alert types"/>
      <entry name="lock_screen" value="1" summary="show_when_locked, turn_screen_on and dismiss_keyguard"/>
      <entry name="system" value="2" summary="system types and their tokens, and toasts without a limit"/>
      <entry name="capture" value="3" summary="capturing the screen"/>
      <entry name="input" value="4" summary="virtual keyboards and pointers"/>
      <entry name="clipboard" value="5" summary="watching the clipboard without focus"/>
      <entry name="notifications" value="6" summary="toasts"/>
      <entry name="pin" value="7" since="2" summary="keeping one of its windows above other apps"/>
      <entry name="shortcuts" value="8" since="2" summary="getting the keys that the compositor has bound"/>
    </enum>

    <enum name="permission_state">
      <entry name="ask" value="0" summary="not held; a request may prompt the user"/>
      <entry name="granted" value="1" summary="held"/>
      <entry name="denied" value="2" summary="not held; a request is refused without a prompt"/>
    </enum>

    <request name="destroy" type="destructor">
      <description summary="unbind">
        Objects made through the manager live on.
      </description>
    </request>

    <request name="get_window">
      <description summary="give a surface layout parameters">
        The surface has, or will get, the xdg_toplevel role. If it is on screen
        as a plain window already, the add replaces that window.

        If the surface has a fanlight_window_v1 that was neither rejected nor
        removed, the new object is rejected at once with duplicate_add.
      </description>
      <arg name="id" type="new_id" interface="fanlight_window_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>

    <request name="start_activity">
      <description summary="start an activity and get its token">
        An activity is a group of application windows that stack, come to the
        front and go away together. Any client may start one.
      </description>
      <arg name="id" type="new_id" interface="fanlight_token_v1"/>
    </request>

    <request name="create_token">
      <description summary="get a token for a system type">
        Needs the system permission. The type is any system type but toast.
      </description>
      <arg name="id" type="new_id" interface="fanlight_token_v1"/>
      <arg name="type" type="uint" enum="fanlight_window_v1.type"/>
    </request>

    <request name="request_permission">
      <description summary="ask the user for a permission">
        If the state is ask, the user is prompted. The callback is done when the
        matter is settled, after any permission event that it causes. Its data
        is granted or denied. The answer is denied if there is nobody to show a
        prompt, or the permission is unknown. Requests that wait together share
        one prompt and its answer.
      </description>
      <arg name="callback" type="new_id" interface="wl_callback"/>
      <arg name="permission" type="uint" enum="permission"/>
    </request>

    <event name="package">
      <description summary="who the compositor takes this client for"/>
      <arg name="name" type="string"/>
    </event>

    <event name="permission">
      <description summary="the state of one permission">
        Sent on bind and whenever the state changes.
      </description>
      <arg name="permission" type="uint" enum="permission"/>
      <arg name="state" type="uint" enum="permission_state"/>
    </event>

    <request name="create_window" since="2">
      <description summary="make a lasting window, for a toolkit">
        A lasting window has no surface until set_surface, and is never spent.
        It differs from one of get_window in these ways.

        Its type is 0 at first, which means an ordinary window: the one that the
        surface has as a plain xdg_toplevel, with its caption and its place. That
        takes all parameters but the token and the display, and always has the
        flags not_touch_modal and split_touch. Its size is wrap_content at first.

        Without a token, it finds its own. A sub-window takes its parent's, and
        waits until the parent is added. Another application type than
        base_application joins its parent's activity. Any other application
        window gets an activity of its own.

        It is added anew when its type, token, display or parent changes, which
        it hears as removed and added. After rejected or removed it is also
        added anew when its surface becomes an xdg_toplevel again, when its parent
        is added, and when the permission that it lacked is granted.
      </description>
      <arg name="id" type="new_id" interface="fanlight_window_v1"/>
    </request>
  </interface>

  <interface name="fanlight_token_v1" version="2">
    <description summary="keeps an activity or a system token alive">
      The first event is minted or refused, and comes before the answer to a
      following wl_display.sync.
    </description>

    <request name="destroy" type="destructor">
      <description summary="finish the activity, or give up the token">
        Every window that was added with the token is removed, whichever client
        added it, and so are their sub-windows. The same happens when this
        client disconnects.
      </description>
    </request>

    <event name="minted">
      <arg name="token" type="string"/>
    </event>

    <event name="refused">
      <description summary="there is no token; only destroy is left to do"/>
      <arg name="result" type="int" enum="fanlight_window_manager_v1.result"/>
      <arg name="reason" type="uint" enum="fanlight_window_manager_v1.reason"/>
      <arg name="message" type="string" summary="an English sentence that says what to do"/>
    </event>

    <event name="revoked">
      <description summary="the compositor ended the token and removed its windows"/>
    </event>

    <event name="resumed">
      <description summary="the activity is in front">
        It is now the topmost activity with a visible window.
      </description>
    </event>

    <event name="paused">
      <description summary="the activity is no longer in front"/>
    </event>
  </interface>

  <interface name="fanlight_window_v1" version="2">
    <description summary="a surface's layout parameters">
      All set_* requests are double-buffered: wl_surface.commit applies them.
      The first commit made while the surface is an xdg_toplevel is the add. It
      is answered with added or rejected before the answer to a following
      wl_display.sync. Each later commit is an update.

      xdg-shell works as usual. xdg_toplevel.configure carries the size of the
      frame, or 0 for an axis that is wrap_content. The window geometry is put
      at the frame's corner, and is cut to the frame if it is larger. The window
      is visible once it has a buffer.

      After rejected or removed this object ignores everything but destroy. The
      surface is not shown, but still gets configure events and frame callbacks,
      so that a toolkit does not hang. To try again, call get_window again.

      Hiding and showing. A toolkit hides a window by destroying its xdg_toplevel,
      and some destroy the wl_surface too. Either is a removal as requested, but
      while this object lives the window comes back, with its parameters and in
      the place that the user gave it: when the surface is an xdg_toplevel
      again, or if that is gone, when the client opens a plain toplevel with the
      same title and app id. From version 2 on, added is then sent again and the
      object works as before. Secrecy fails closed: while this object is secure
      and has no window, a plain window on its surface is secure, and if that is
      gone, each plain window that the client opens.

      Frames. A window is placed in a container by its gravity, then moved by
      its position plus its margins. The container is
      - for a sub-window, its parent's frame;
      - for an application window after the activity's first, and for an
        application_attached_dialog in an activity, the first window's frame;
      - otherwise, and with layout_in_screen, the display, less the bars that
        the window keeps clear of.
      A frame that sticks out of the display slides back in, or is cut down to
      the display if it is larger. Sizes and positions are clamped to 1000000
      pixels either way.

      When the user moves or resizes a window (xdg_toplevel.move and resize),
      that frame stands until the client changes its size, gravity, position or
      margins. Only application types can be maximized or made fullscreen.

      Input. The keyboard goes to the topmost visible window that is not
      not_focusable. A touch or click goes to the topmost visible window that
      is not not_touchable and either takes input at that point or is modal. A
      window is modal unless it is not_focusable or not_touch_modal. In an
      activity it then takes the touches on all of the activity's windows below
      it; otherwise it takes those on the whole display. Such touches arrive
      through wl_touch or wl_pointer with coordinates outside the surface.

      A touch that has to pass through other packages' windows is dropped,
      unless they are of the alert types and each package's windows there add up
      to an opacity of at most 0.8. The alpha of a not_touchable alert window is
      therefore lowered to 0.8. Bars, keyboards and the shell do not count.

      Activities. One whose package the user has turned away from opens at the
      back, unless the package holds overlay or system, the user has started
      the program, or the client presents an xdg-activation token.
    </description>

    <enum name="error">
      <entry name="role" value="0" summary="the surface was committed with a role other than xdg_toplevel"/>
      <entry name="invalid_value" value="1" summary="an argument is outside the range that its request gives"/>
    </enum>

    <enum name="type">
      <description summary="what a window is">
        1 to 99 are application types and need an activity's token. 1000 to 1999
        are sub-windows and need their parent's token. 2000 to 2999 are system
        types and need the system permission, unless the summary names another
        need. Values in these ranges that have no name are allowed.

        Layers stack upward from 1, and activities are in layer 2. Where two
        layers are given, the second is for holders of the system permission.
        Within a layer the newer token is higher. A sub-layer is relative to the
        parent, which is at 0.
      </description>
      <entry name="base_application" value="1" summary="an activity's main window, at its bottom"/>
      <entry name="application" value="2" summary="any other window of an activity, such as a dialog"/>
      <entry name="application_starting" value="3" summary="a placeholder on top of an activity until it draws; needs system"/>
      <entry name="drawn_application" value="4" summary="an application window that the placeholder waits for"/>
      <entry name="application_panel" value="1000" summary="a popup; sub-layer 1"/>
      <entry name="application_media" value="1001" summary="video behind its parent; sub-layer -2"/>
      <entry name="application_sub_panel" value="1002" summary="a popup over popups; sub-layer 2"/>
      <entry name="application_attached_dialog" value="1003" summary="placed like a dialog; sub-layer 1"/>
      <entry name="application_media_overlay" value="1004" summary="between video and its parent; sub-layer -1"/>
      <entry name="application_above_sub_panel" value="1005" summary="sub-layer 3"/>
      <entry name="status_bar" value="2000" summary="layer 15; one per display"/>
      <entry name="search_bar" value="2001" summary="layer 4; one per display"/>
      <entry name="phone" value="2002" summary="layer 3; needs overlay"/>
      <entry name="system_alert" value="2003" summary="layer 9 or 12; needs overlay"/>
      <entry name="keyguard" value="2004" summary="layer 3"/>
      <entry name="toast" value="2005" summary="layer 7; needs a toast's token; takes no input"/>
      <entry name="system_overlay" value="2006" summary="layer 10 or 23; needs overlay; takes no input"/>
      <entry name="priority_phone" value="2007" summary="layer 8; needs overlay"/>
      <entry name="system_dialog" value="2008" summary="layer 6"/>
      <entry name="keyguard_dialog" value="2009" summary="layer 19"/>
      <entry name="system_error" value="2010" summary="layer 9 or 27; needs overlay"/>
      <entry name="input_method" value="2011" summary="layer 13; needs a token of this type"/>
      <entry name="input_method_dialog" value="2012" summary="layer 14"/>
      <entry name="wallpaper" value="2013" summary="layer 1; needs a token of this type"/>
      <entry name="status_bar_panel" value="2014" summary="retired; always refused"/>
      <entry name="secure_system_overlay" value="2015" summary="layer 33; takes no input"/>
      <entry name="drag" value="2016" summary="layer 30"/>
      <entry name="status_bar_sub_panel" value="2017" summary="layer 18"/>
      <entry name="pointer" value="2018" summary="layer 35"/>
      <entry name="navigation_bar" value="2019" summary="layer 24; one per display"/>
      <entry name="volume_overlay" value="2020" summary="layer 22"/>
      <entry name="boot_progress" value="2021" summary="layer 34"/>
      <entry name="input_consumer" value="2022" summary="layer 5"/>
      <entry name="navigation_bar_panel" value="2024" summary="layer 25"/>
      <entry name="display_overlay" value="2026" summary="layer 29"/>
      <entry name="magnification_overlay" value="2027" summary="layer 28"/>
      <entry name="private_presentation" value="2030" summary="layer 3; needs a private display"/>
      <entry name="voice_interaction" value="2031" summary="layer 21; needs a token of this type"/>
      <entry name="accessibility_overlay" value="2032" summary="layer 31; needs a token of this type"/>
      <entry name="voice_interaction_starting" value="2033" summary="layer 20"/>
      <entry name="dock_divider" value="2034" summary="layer 3"/>
      <entry name="qs_dialog" value="2035" summary="layer 3; needs a token of this type"/>
      <entry name="screenshot" value="2036" summary="layer 26"/>
      <entry name="presentation" value="2037" summary="layer 3; needs a public display other than the first"/>
      <entry name="application_overlay" value="2038" summary="layer 11; needs overlay"/>
      <entry name="accessibility_magnification_overlay" value="2039" summary="layer 32"/>
      <entry name="notification_shade" value="2040" summary="layer 17; one per display"/>
      <entry name="status_bar_additional" value="2041" summary="layer 16"/>
    </enum>

    <enum name="flag" bitfield="true">
      <entry name="allow_lock_while_screen_on" value="0x1" summary="with keep_screen_on, still let the session lock when idle"/>
      <entry name="dim_behind" value="0x2" summary="darken what is below by the dim amount; the dim takes no input"/>
      <entry name="blur_behind" value="0x4" summary="no effect"/>
      <entry name="not_focusable" value="0x8" summary="never take the keyboard; implies not_touch_modal"/>
      <entry name="not_touchable" value="0x10" summary="let touches and clicks through"/>
      <entry name="not_touch_modal" value="0x20" summary="leave touches outside the window to the windows there"/>
      <entry name="touchable_when_waking" value="0x40" summary="no effect"/>
      <entry name="keep_screen_on" value="0x80" summary="keep the session from going idle while visible"/>
      <entry name="layout_in_screen" value="0x100" summary="place against the display, under the status bar"/>
      <entry name="layout_no_limits" value="0x200" summary="let the frame stick out of the display"/>
      <entry name="fullscreen" value="0x400" summary="hide the status bar while this full-size window is in front"/>
      <entry name="force_not_fullscreen" value="0x800" summary="no effect"/>
      <entry name="dither" value="0x1000" summary="no effect"/>
      <entry name="secure" value="0x2000" summary="black in every capture"/>
      <entry name="scaled" value="0x4000" summary="stretch the window geometry to the frame, with subsurfaces and popups; the client picks its size, and gets input in its own coordinates"/>
      <entry name="ignore_cheek_presses" value="0x8000" summary="no effect"/>
      <entry name="layout_inset_decor" value="0x10000" summary="no effect"/>
      <entry name="alt_focusable_im" value="0x20000" summary="invert what not_focusable implies for the input method"/>
      <entry name="watch_outside_touch" value="0x40000" summary="get the outside event"/>
      <entry name="show_when_locked" value="0x80000" summary="show above the keyguard; needs lock_screen"/>
      <entry name="show_wallpaper" value="0x100000" summary="show the wallpaper behind the window"/>
      <entry name="turn_screen_on" value="0x200000" summary="wake the display on becoming visible; needs lock_screen"/>
      <entry name="dismiss_keyguard" value="0x400000" summary="lift a keyguard that has no password; needs lock_screen"/>
      <entry name="split_touch" value="0x800000" summary="let further fingers land in other windows"/>
      <entry name="hardware_accelerated" value="0x1000000" summary="no effect"/>
      <entry name="layout_in_overscan" value="0x2000000" summary="no effect"/>
      <entry name="translucent_status" value="0x4000000" summary="reach under the status bar"/>
      <entry name="translucent_navigation" value="0x8000000" summary="reach under all bars"/>
      <entry name="local_focus_mode" value="0x10000000" summary="no effect"/>
      <entry name="slippery" value="0x20000000" summary="hand over a touch that slides out; needs system"/>
      <entry name="layout_attached_in_decor" value="0x40000000" summary="no effect"/>
      <entry name="draws_system_bar_backgrounds" value="0x80000000" summary="no effect"/>
    </enum>

    <enum name="size">
      <entry name="match_parent" value="-1" summary="as large as the container"/>
      <entry name="wrap_content" value="-2" summary="as large as the window geometry"/>
    </enum>

    <enum name="gravity" bitfield="true">
      <description summary="which edges of the container a window is pulled to">
        Combine one horizontal and one vertical value. An axis without one is
        centred.
      </description>
      <entry name="no_gravity" value="0x0"/>
      <entry name="center_horizontal" value="0x1"/>
      <entry name="left" value="0x3"/>
      <entry name="right" value="0x5"/>
      <entry name="fill_horizontal" value="0x7" summary="take the container's width"/>
      <entry name="clip_horizontal" value="0x8" summary="trim the free side edges to the container"/>
      <entry name="center_vertical" value="0x10"/>
      <entry name="center" value="0x11"/>
      <entry name="top" value="0x30"/>
      <entry name="bottom" value="0x50"/>
      <entry name="fill_vertical" value="0x70" summary="take the container's height"/>
      <entry name="fill" value="0x77"/>
      <entry name="clip_vertical" value="0x80" summary="trim the free top and bottom edges to the container"/>
      <entry name="start" value="0x800003" summary="left, or right in a right-to-left window"/>
      <entry name="end" value="0x800005" summary="right, or left in a right-to-left window"/>
      <entry name="display_clip_horizontal" value="0x1000000" summary="trim at the display's sides instead of sliding in"/>
      <entry name="display_clip_vertical" value="0x10000000" summary="trim at the display's top and bottom instead of sliding in"/>
    </enum>

    <enum name="layout_direction">
      <entry name="ltr" value="0"/>
      <entry name="rtl" value="1"/>
    </enum>

    <enum name="soft_input">
      <description summary="how a window makes room for an on-screen keyboard"/>
      <entry name="unspecified" value="0x00" summary="resize if maximized or match_parent high, else pan"/>
      <entry name="resize" value="0x10" summary="the container ends where the keyboard begins"/>
      <entry name="pan" value="0x20" summary="the window slides up until the text cursor shows"/>
      <entry name="nothing" value="0x30" summary="the frame stays; only the insets change"/>
    </enum>

    <enum name="hidden_by">
      <entry name="none" value="0" summary="the window is visible, though others may cover it"/>
      <entry name="not_drawn" value="1" summary="it has no buffer"/>
      <entry name="parent" value="2" summary="its parent is hidden"/>
      <entry name="permission" value="3" summary="the permission for its type was revoked"/>
      <entry name="suspended" value="4" summary="its package is suspended"/>
      <entry name="hide_overlays" value="5" summary="a visible window hides overlays"/>
      <entry name="keyguard" value="6" summary="the screen is locked"/>
      <entry name="user" value="7" summary="another user is in front"/>
      <entry name="minimized" value="8" summary="its activity is minimized"/>
      <entry name="fullscreen" value="9" summary="it is a bar, and a fullscreen window is in front"/>
      <entry name="input_method" value="10" summary="it is a keyboard, and the focused window may not use one"/>
      <entry name="wallpaper" value="11" summary="a window above it shows the wallpaper"/>
      <entry name="workspace" value="12" since="2" summary="its activity is on another workspace; version 1 gets minimized"/>
    </enum>

    <enum name="removal">
      <entry name="requested" value="0" summary="the client destroyed the xdg_toplevel or the surface"/>
      <entry name="activity_finished" value="1"/>
      <entry name="parent_removed" value="2"/>
      <entry name="token_revoked" value="3" summary="its system token was given up or revoked"/>
      <entry name="toast_ended" value="4"/>
      <entry name="activity_drawn" value="5" summary="a starting window has done its job"/>
      <entry name="display_removed" value="6" summary="a presentation lost its display"/>
      <entry name="not_started" value="7" summary="a starting window's program has ended or taken 10 s, or the user was switched"/>
    </enum>

    <enum name="gesture_phase">
      <entry name="down" value="0"/>
      <entry name="move" value="1"/>
      <entry name="up" value="2"/>
      <entry name="cancel" value="3" summary="the gesture ended, and must not count as a tap"/>
    </enum>

    <enum name="gesture_flag" bitfield="true">
      <entry name="obscured" value="0x1" summary="another package's window covers the point"/>
      <entry name="partially_obscured" value="0x2" summary="another package's window covers some other part"/>
    </enum>

    <request name="destroy" type="destructor">
      <description summary="remove the window">
        Its sub-windows go with it. The surface stays hidden until it is given
        another fanlight_window_v1 or a new xdg_toplevel. An ordinary window
        stays as it is until it is hidden.
      </description>
    </request>

    <request name="set_type">
      <description summary="set the type">
        The default is application. An update with another type than the add's
        gets update_rejected.
      </description>
      <arg name="type" type="uint" enum="type"/>
    </request>

    <request name="set_token">
      <description summary="set the token">
        The default is null. Only the add reads it: a window never changes its
        activity or its parent.

        A system type that needs no token may still be given a system or toast
        token, and then stacks with that token's windows and goes away with it.
        It ignores any other string.
      </description>
      <arg name="token" type="string" allow-null="true"/>
    </request>

    <request name="set_display">
      <description summary="choose a display">
        By its wl_output.name. Only the add reads it. The default, null, is the
        display of the parent or activity, or else the compositor's choice.
      </description>
      <arg name="name" type="string" allow-null="true"/>
    </request>

    <request name="set_flags">
      <description summary="set the flags">
        The default is 0. A flag whose permission is missing does nothing.
      </description>
      <arg name="flags" type="uint" enum="flag"/>
    </request>

    <request name="set_size">
      <description summary="set the size">
        Each is in pixels or a value of the size enum; below -2 is
        invalid_value. The default is match_parent for both.
      </description>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </request>

    <request name="set_gravity">
      <description summary="set the gravity">
        The default is no_gravity. Unknown bits are ignored.
      </description>
      <arg name="gravity" type="uint" enum="gravity"/>
    </request>

    <request name="set_position">
      <description summary="set the offset from where gravity puts the window">
        A positive value moves away from the edge that gravity pulls to, and
        right or down on an axis that is centred or filled. The default is 0, 0.
      </description>
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
    </request>

    <request name="set_margins">
      <description summary="add to the position, as a share of the container">
        In millionths of the container's width and height. The sum of position
        and margin is rounded toward zero. The default is 0, 0.
      </description>
      <arg name="horizontal" type="int"/>
      <arg name="vertical" type="int"/>
    </request>

    <request name="set_layout_direction">
      <description summary="say what start and end mean">
        The default is ltr. A value outside the enum is invalid_value.
      </description>
      <arg name="direction" type="uint" enum="layout_direction"/>
    </request>

    <request name="set_alpha">
      <description summary="set the opacity of the whole window">
        In millionths; above 1000000, the default, is invalid_value. It applies to
        each surface of the window by itself, subsurfaces and popups too, but not
        to its sub-windows or its dim.
      </description>
      <arg name="alpha" type="uint"/>
    </request>

    <request name="set_dim_amount">
      <description summary="set how dark dim_behind is">
        In millionths; above 1000000, the default, is invalid_value.
      </description>
      <arg name="amount" type="uint"/>
    </request>

    <request name="set_soft_input_mode">
      <description summary="say how to make room for a keyboard">
        The default is unspecified. Bits outside 0x30 are ignored. Only a window
        with not_focusable and alt_focusable_im both clear or both set makes
        room. The text cursor is the rectangle of its enabled zwp_text_input_v3;
        without one, it does not pan.
      </description>
      <arg name="mode" type="uint" enum="soft_input"/>
    </request>

    <request name="set_hide_overlays">
      <description summary="hide other packages' overlays while visible">
        For a window that asks the user something sensitive. It hides the alert
        and toast windows of other packages that lack the system permission.
      </description>
      <arg name="hide" type="uint" summary="0, the default, or anything else to hide"/>
    </request>

    <event name="added">
      <description summary="the add succeeded">
        Followed by frame, insets and visibility.
      </description>
      <arg name="token" type="string" summary="this window's token, for sub-windows"/>
    </event>

    <event name="rejected">
      <description summary="the add failed">
        The checks run in this order, and the first failure is reported: type,
        permission, display, duplicate, parent, presentation display, user,
        token, starting window, singleton, toast window, limit.
      </description>
      <arg name="result" type="int" enum="fanlight_window_manager_v1.result"/>
      <arg name="reason" type="uint" enum="fanlight_window_manager_v1.reason"/>
      <arg name="message" type="string" summary="an English sentence that says what to do"/>
    </event>

    <event name="update_rejected">
      <description summary="an update failed">
        The window lives on. The pending parameters are reset to those that it
        had before the commit.
      </description>
      <arg name="result" type="int" enum="fanlight_window_manager_v1.result"/>
      <arg name="reason" type="uint" enum="fanlight_window_manager_v1.reason"/>
      <arg name="message" type="string"/>
    </event>

    <event name="removed">
      <description summary="the window is gone"/>
      <arg name="cause" type="uint" enum="removal"/>
    </event>

    <event name="frame">
      <description summary="where the window is, in screen coordinates"/>
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </event>

    <event name="insets">
      <description summary="how far bars and the keyboard reach into the frame"/>
      <arg name="left" type="int"/>
      <arg name="top" type="int"/>
      <arg name="right" type="int"/>
      <arg name="bottom" type="int"/>
      <arg name="keyboard" type="int" summary="from the bottom edge"/>
    </event>

    <event name="visibility">
      <description summary="the window is shown, or why it is not"/>
      <arg name="hidden_by" type="uint" enum="hidden_by"/>
    </event>

    <event name="focus">
      <description summary="the window gained or lost the keyboard">
        A window starts without it.
      </description>
      <arg name="focused" type="uint" summary="1 or 0"/>
    </event>

    <event name="outside">
      <description summary="a gesture began in a window below">
        Sent once per gesture to visible windows with watch_outside_touch. The
        position is in screen coordinates if the touched window is of the same
        package, and 0, 0 otherwise. A touch that no window takes sends nothing.
      </description>
      <arg name="x" type="fixed"/>
      <arg name="y" type="fixed"/>
    </event>

    <event name="gesture">
      <description summary="a finger or pressed pointer, in screen coordinates">
        Sent just before the wl_touch or wl_pointer event that it describes.
        Surface coordinates shift while a window moves itself, so a drag built
        on them jitters; one built on these does not. A gesture stays with the
        window in which it began until up or cancel. A pointer's gesture lasts
        from the first button down to the last button up.
      </description>
      <arg name="phase" type="uint" enum="gesture_phase"/>
      <arg name="id" type="int" summary="the wl_touch id, or -1 for the pointer"/>
      <arg name="x" type="fixed"/>
      <arg name="y" type="fixed"/>
      <arg name="flags" type="uint" enum="gesture_flag" summary="as of the down"/>
    </event>

    <request name="apply" since="2">
      <description summary="apply the parameters now">
        Does what a commit would, for a client whose toolkit owns the commits. The
        secure flag alone is never lifted before the next commit, since the
        surface may still show a secret.
      </description>
    </request>

    <request name="set_pinned" since="2">
      <description summary="keep the window above other apps">
        Takes effect at once, or at the add, and again at each later add. The
        answer is pinned, after update_rejected if it is refused.

        A package with the pin permission may pin the first window of one
        activity, while it is in front or up to 5 s after. The window is cut to
        half of the display, lets no touch through, and hides with the overlays.
        A pin that the user has set stays.
      </description>
      <arg name="pinned" type="uint" summary="0, the default, or anything else to pin"/>
    </request>

    <request name="set_surface" since="2">
      <description summary="give a lasting window its surface">
        Takes effect at once: the window leaves its last surface as if this object
        were destroyed, and is added at the next commit or apply. Null says that
        the window is hidden and that no other will take its place unannounced.
        A surface that has a fanlight_window_v1 in use gets rejected with
        duplicate_add. A window of get_window ignores this request.
      </description>
      <arg name="surface" type="object" interface="wl_surface" allow-null="true"/>
    </request>

    <request name="set_parent" since="2">
      <description summary="name the window in which a lasting one finds its token">
        The default is null. A window of get_window ignores this request.
      </description>
      <arg name="parent" type="object" interface="fanlight_window_v1" allow-null="true"/>
    </request>

    <request name="set_asks_permission" since="2">
      <description summary="let the add of a lasting window prompt the user">
        If the type needs a permission whose state is ask, the user is prompted,
        once for each time that the window is shown, and the answer to the add
        waits for theirs. A window of get_window ignores this request.
      </description>
      <arg name="asks" type="uint" summary="0, the default, or anything else to ask"/>
    </request>

    <event name="pinned" since="2">
      <description summary="the window was pinned or unpinned, by the app or the user">
        A window starts unpinned.
      </description>
      <arg name="pinned" type="uint" summary="1 or 0"/>
    </event>
  </interface>
</protocol>
