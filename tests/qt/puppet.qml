// What a test's orders can use. Windows are 400x200, of one colour, and move when they are pressed.
import QtQuick
import Fanlight

QtObject {
    id: root

    readonly property var qt: ({}) // Qt's windows, by title
    readonly property var it: ({}) // their Fanlight::Windows
    property var news: []
    property int presses

    Component.onCompleted: cpp.pressed.connect(() => presses++)

    readonly property Component page: Window {
        id: page
        width: 400
        height: 200
        MouseArea { anchors.fill: parent; onPressed: { page.startSystemMove(); root.presses++ } }
    }

    readonly property FanlightToast toast: FanlightToast {
        onQueued: root.news.push("queued")
        onShown: root.news.push("shown")
        onHidden: root.news.push("hidden")
        onCancelled: cause => root.news.push("cancelled " + cause)
        onRefused: (message, result) => root.news.push("refused " + result)
    }

    // `more` may have the `parent`'s title, and `framed`.
    function make(title, color, more = {}) {
        const parent = qt[more.parent] ?? null
        if (Qt.application.arguments[1] === "widgets") {
            qt[title] = cpp.widget(parent, more.framed === true)
            qt[title].windowTitle = title
            qt[title].styleSheet = "background: " + color
        } else {
            const flags = Qt.Window | (more.framed ? 0 : Qt.FramelessWindowHint)
            qt[title] = page.createObject(root, {title, color, flags, transientParent: parent})
        }
        return qt[title]
    }

    function set(title, properties) {
        if (!it[title]) {
            it[title] = qt[title].styleSheet ? cpp.of(qt[title]) : qt[title].FanlightWindow
            it[title].refused.connect((message, result) => news.push("refused " + result))
            it[title].touchedOutside.connect(at => news.push(`outside ${at.x} ${at.y}`))
            it[title].removed.connect(cause => news.push("removed " + cause))
        }
        for (const name in properties)
            it[title][name] = properties[name]
        return qt[title]
    }

    function overlay(title, more) {
        set(title, {
            type: Fanlight.Type.ApplicationOverlay,
            flags: Fanlight.Flag.NotFocusable,
            gravity: Fanlight.Gravity.Left | Fanlight.Gravity.Top,
            position: Qt.point(100, 100)
        })
        return set(title, more)
    }

    function frame(title) {
        const box = it[title].frame
        return `${box.x} ${box.y} ${box.width} ${box.height}`
    }

    function obey(order: string): string {
        try {
            return String(eval(order))
        } catch (error) {
            return "error: " + error
        }
    }
}
