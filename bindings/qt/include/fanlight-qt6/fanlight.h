/**
 * Window types, permissions and toasts for Qt 6.4 and later, in C++ and in QML.
 *
 * ```cpp
 * #include <fanlight-qt6/fanlight.h>
 *
 * Fanlight::Window::of(&passwords)->setSecure(true);
 * ```
 *
 * ```qml
 * import QtQuick
 * import Fanlight
 *
 * Window {
 *     visible: true
 *     flags: Qt.FramelessWindowHint
 *     FanlightWindow.type: Fanlight.Type.ApplicationOverlay
 *     FanlightWindow.asksPermission: true
 * }
 * ```
 *
 * | Build with | |
 * |---|---|
 * | CMake | `find_package(FanlightQt6)`, and link to `Fanlight::Qt6` |
 * | pkg-config | `fanlight-qt6` |
 * | QML | Nothing. Under another prefix than Qt's, add `LIBDIR/qt6/qml` to `QML_IMPORT_PATH` |
 *
 * Use it from the GUI thread, while there is a `QGuiApplication`. On another compositor and on X11,
 * windows stay plain ones, permissions are denied, and toasts are refused.
 *
 * A property `alpha` has the functions `alpha()` and `setAlpha()`, and `secure` and `pinned` are
 * read by `isSecure()` and `isPinned()`. Parameters share the signal `changed()`, and the other
 * properties have their own, such as `frameChanged()`.
 *
 * The enums are those of the protocols, in Qt's spelling: `application_overlay` of `type` is
 * `Fanlight::Type::ApplicationOverlay`, and in QML `Fanlight.Type.ApplicationOverlay`.
 * `<fanlight-qt6/enums.h>` lists them, and [the window model](window-model.md) explains them.
 */
#pragma once

#include <fanlight-qt6/session.h>
#include <fanlight-qt6/toast.h>
#include <fanlight-qt6/window.h>
