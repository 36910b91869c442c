<?xml version="1.0" encoding="UTF-8"?>
<protocol name="fanlight_toast_v1">
  <copyright>
    Copyright (c) 2026 The Fanlight contributors
    SPDX-License-Identifier: MIT
  </copyright>

  <description summary="short messages that wait their turn">
    A toast is a message that shows for a few seconds and takes no input. All
    clients share one queue, and one toast is on screen at a time.

    Toasts need the notifications permission, which packages hold by default.
    A package may have 50 toasts in the queue, counting the one that shows. A
    package with the system permission is exempt from both rules. The user can
    change the limit, have a toast past the limit replace the package's last
    one, and have packages take turns instead of queueing first in, first out.

    Packages, tokens and windows are described in fanlight-window-v1.
  </description>

  <interface name="fanlight_toast_manager_v1" version="2">
    <description summary="makes toasts"/>

    <request name="destroy" type="destructor">
      <description summary="unbind; toasts live on"/>
    </request>

    <request name="create_toast">
      <description summary="make a toast that is not queued yet"/>
      <arg name="id" type="new_id" interface="fanlight_toast_v1"/>
    </request>

    <request name="cancel_all" since="2">
      <description summary="cancel every toast of the package">
        Whichever of its clients has queued them, and whether or not that is gone.
      </description>
    </request>
  </interface>

  <interface name="fanlight_toast_v1" version="2">
    <description summary="one toast">
      A text toast is drawn by the system, under its package's name. It stays
      in the queue when this object or its client goes.

      A custom toast is drawn by its client. When its turn comes it gets show,
      and adds a window of type toast with that token. The window takes no
      input and is cut to a quarter of the display's area; its sub-windows stay
      inside it. The toast's time runs from the window's first frame. If that
      does not come within the duration, the toast is skipped and a late add
      gets bad_app_token. It is cancelled when this object is destroyed.

      Enqueueing ends in exactly one of refused, hidden and cancelled. After
      that the object can be enqueued afresh.
    </description>

    <enum name="error">
      <entry name="invalid_duration" value="0" summary="the duration is not in the enum"/>
    </enum>

    <enum name="duration">
      <entry name="short" value="0" summary="2000 ms"/>
      <entry name="long" value="1" summary="3500 ms"/>
    </enum>

    <enum name="cause">
      <entry name="requested" value="0" summary="the client cancelled it, or removed its window"/>
      <entry name="replaced" value="1" summary="a newer toast of the package took its place"/>
      <entry name="not_drawn" value="2" summary="a custom toast did not draw in time"/>
      <entry name="blocked" value="3" summary="the package lost notifications or was suspended, or its user left"/>
    </enum>

    <request name="destroy" type="destructor"/>

    <request name="enqueue">
      <description summary="queue the toast">
        The text is plain, never markup, and at most 2000 bytes. Null makes a
        custom toast. The answer is queued or refused, and comes before the
        answer to a following wl_display.sync.

        A toast that is in the queue already keeps its place and takes the new
        duration and text. If it is showing, its time starts again, unless
        another package is waiting. If the request is refused, or would turn a
        text toast into a custom one or back, the toast is first cancelled.
      </description>
      <arg name="text" type="string" allow-null="true"/>
      <arg name="duration" type="uint" enum="duration"/>
    </request>

    <request name="cancel">
      <description summary="take the toast off the screen or out of the queue">
        Does nothing if it is in neither.
      </description>
    </request>

    <event name="queued">
      <description summary="the toast was accepted"/>
    </event>

    <event name="refused">
      <description summary="the toast was not accepted"/>
      <arg name="reason" type="uint" enum="fanlight_window_manager_v1.reason"/>
      <arg name="message" type="string" summary="an English sentence that says what to do"/>
    </event>

    <event name="show">
      <description summary="it is this custom toast's turn"/>
      <arg name="token" type="string" summary="good for one toast window until the toast ends"/>
    </event>

    <event name="shown">
      <description summary="the toast is on screen"/>
    </event>

    <event name="hidden">
      <description summary="its time is up">
        The compositor has removed a custom toast's window.
      </description>
    </event>

    <event name="cancelled">
      <description summary="it ended early, or never showed">
        The compositor has removed a custom toast's window.
      </description>
      <arg name="cause" type="uint" enum="cause"/>
    </event>

    <request name="set_key" since="2">
      <description summary="name the toast, so that a later one can replace it">
        The default is null. If a toast of the package with the same key is in
        the queue at the next enqueue, this one takes its place as if that were
        enqueued again, and the other gets cancelled as replaced. So a program
        that is run once for each message can keep one toast up to date. A key of
        more than 256 bytes gets the enqueue refused.
      </description>
      <arg name="key" type="string" allow-null="true"/>
    </request>
  </interface>
</protocol>
