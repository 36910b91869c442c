// A bubble that floats above other apps. Drag it, click it for a toast, right-click to close it.
// From a checkout: meson devenv -C build /usr/lib/qt6/bin/qml "$PWD/client-demos/qml/bubble.qml"
import QtQuick
import Fanlight

Window {
    id: bubble

    title: "QML bubble"
    width: 80
    height: 80
    color: "transparent"
    flags: Qt.FramelessWindowHint
    visible: true

    FanlightWindow.type: Fanlight.Type.ApplicationOverlay
    FanlightWindow.flags: Fanlight.Flag.NotFocusable
    FanlightWindow.gravity: Fanlight.Gravity.Start
    FanlightWindow.position: Qt.point(16, 0)
    FanlightWindow.asksPermission: true
    FanlightWindow.onRefused: message => { console.error(message); Qt.exit(1) }

    Repeater {
        model: 5
        Rectangle {
            required property int index
            anchors { centerIn: parent; verticalCenterOffset: 3 }
            width: 64 + 2 * index
            height: width
            radius: width / 2
            color: "#12000000"
        }
    }

    Rectangle {
        anchors.centerIn: parent
        width: 64
        height: 64
        radius: 32
        scale: tap.pressed ? 0.92 : 1
        Behavior on scale { NumberAnimation { duration: 90 } }
        gradient: Gradient {
            GradientStop { position: 0; color: "#9ad7ff" }
            GradientStop { position: 1; color: "#4a9df0" }
        }

        Row {
            anchors.centerIn: parent
            spacing: 5
            Repeater {
                model: 3
                Rectangle { width: 8; height: 8; radius: 4; color: "#161b26" }
            }
        }

        TapHandler { id: tap; onTapped: FanlightSession.showToast("Hello from QML") }
        TapHandler {
            acceptedButtons: Qt.RightButton
            acceptedDevices: PointerDevice.Mouse | PointerDevice.TouchPad
            onTapped: bubble.close()
        }
        DragHandler { target: null; onActiveChanged: if (active) bubble.startSystemMove() }
    }
}
