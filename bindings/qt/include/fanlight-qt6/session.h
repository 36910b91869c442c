#pragma once

#include <fanlight-qt6/enums.h>
#include <functional>

struct fanlight;

namespace Fanlight
{

/** The app's connection to the window model. In QML it is the singleton `FanlightSession`. */
class FANLIGHT_QT_EXPORT Session : public QObject
{
	Q_OBJECT

	/** Whether the compositor is Fanlight. If not, no window is secure. */
	Q_PROPERTY(bool available READ isAvailable CONSTANT)
	/** Who the compositor takes this app for. */
	Q_PROPERTY(QString packageName READ packageName CONSTANT)

  public:
	/** Connects at the first call. It lasts as long as the application object. */
	static Session *instance();

	bool isAvailable() const;
	QString packageName() const;

	/** Whether the app holds a permission, and if not, whether asking could help. */
	Q_INVOKABLE Fanlight::PermissionState permission(Fanlight::Permission permission) const;
	/** Prompts the user if need be. `permissionAnswered` follows from the event loop. */
	Q_INVOKABLE void requestPermission(Fanlight::Permission permission);
	/** The same, and calls `answered` once, unless `context` is destroyed first. */
	void requestPermission(Fanlight::Permission permission, QObject *context,
	                       std::function<void(bool granted)> answered);

	/** Posts a toast that needs no following, and returns whether it was queued. */
	Q_INVOKABLE bool showToast(const QString &text,
	                           Fanlight::ToastDuration duration = Fanlight::ToastDuration::Short);
	/** Cancels all of the package's toasts. */
	Q_INVOKABLE void cancelToasts();

	/** The connection for libfanlight's own functions, or null. */
	struct fanlight *handle() const;

  Q_SIGNALS:
	/** A permission was granted or revoked. */
	void permissionChanged(Fanlight::Permission permission, Fanlight::PermissionState state);
	/** Comes once for each request. */
	void permissionAnswered(Fanlight::Permission permission, bool granted);

  private:
	Session();
	~Session() override;

	struct fanlight *m_handle = nullptr;
};

} // namespace Fanlight
