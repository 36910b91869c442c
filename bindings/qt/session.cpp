#include <fanlight-qt6/session.h>

#include <QtGui/QGuiApplication>
#include <fanlight/fanlight.h>
#include <qpa/qplatformnativeinterface.h>

namespace Fanlight
{

static Session *session;

static wl_display *waylandDisplay()
{
	QPlatformNativeInterface *native = QGuiApplication::platformNativeInterface();
	if (!native || !QGuiApplication::platformName().startsWith(u"wayland")) {
		return nullptr;
	}
	return static_cast<wl_display *>(native->nativeResourceForIntegration("wl_display"));
}

static void handlePermission(void *data, fanlight *, fanlight_permission permission,
                             fanlight_permission_state state)
{
	Q_EMIT static_cast<Session *>(data)->permissionChanged(Permission(permission),
	                                                       PermissionState(state));
}

static void handleAnswer(void *data, fanlight_permission permission, bool granted)
{
	Q_EMIT static_cast<Session *>(data)->permissionAnswered(Permission(permission), granted);
}

Session::Session() : m_handle(fanlight_connect(waylandDisplay(), nullptr))
{
	if (m_handle) {
		fanlight_listener listener = {};
		listener.permission_changed = handlePermission;
		fanlight_set_listener(m_handle, &listener, this);
		// On a new connection, Qt would bring secure windows back as plain ones.
		qunsetenv("QT_WAYLAND_RECONNECT");
	}
}

Session::~Session()
{
	fanlight_disconnect(m_handle);
}

Session *Session::instance()
{
	if (!qGuiApp) {
		qFatal("Fanlight: construct a QGuiApplication first");
	}
	if (!session) {
		session = new Session;
		// This runs before Qt closes the display. Windows and toasts let go at destroyed().
		qAddPostRoutine([] { delete std::exchange(session, nullptr); });
	}
	return session;
}

bool Session::isAvailable() const
{
	return m_handle != nullptr;
}

QString Session::packageName() const
{
	return m_handle ? QString::fromUtf8(fanlight_get_package(m_handle)) : QString();
}

PermissionState Session::permission(Permission permission) const
{
	return PermissionState(fanlight_get_permission(m_handle, fanlight_permission(permission)));
}

void Session::requestPermission(Permission permission)
{
	if (!fanlight_request_permission(m_handle, fanlight_permission(permission), handleAnswer, this,
	                                 nullptr)) {
		const auto deny = [this, permission] { Q_EMIT permissionAnswered(permission, false); };
		QMetaObject::invokeMethod(this, deny, Qt::QueuedConnection);
	}
}

void Session::requestPermission(Permission permission, QObject *context,
                                std::function<void(bool)> answered)
{
	const auto connection = std::make_shared<QMetaObject::Connection>();
	const auto hear = [=, answered = std::move(answered)](Permission which, bool granted) {
		if (which == permission && disconnect(*connection) && answered) {
			answered(granted);
		}
	};
	*connection = connect(this, &Session::permissionAnswered, context ? context : this, hear);
	requestPermission(permission);
}

bool Session::showToast(const QString &text, ToastDuration duration)
{
	return fanlight_toast_post(m_handle, qUtf8Printable(text), fanlight_toast_duration(duration),
	                           nullptr);
}

void Session::cancelToasts()
{
	fanlight_toast_cancel_all(m_handle, nullptr);
}

fanlight *Session::handle() const
{
	return m_handle;
}

} // namespace Fanlight

#include "enums.moc"
#include "session.moc"
