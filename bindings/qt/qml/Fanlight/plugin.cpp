/* The QML module, which only gives the library's classes their names. */
#include <QtGui/QWindow>
#include <QtQml/QQmlEngine>
#include <QtQml/QQmlExtensionPlugin>
#include <QtQml/qqmlinfo.h>
#include <fanlight-qt6/fanlight.h>

class FanlightWindow : public QObject
{
	Q_OBJECT
	QML_ATTACHED(Fanlight::Window)

  public:
	static Fanlight::Window *qmlAttachedProperties(QObject *object)
	{
		auto *window = qobject_cast<QWindow *>(object);
		if (!window) {
			qmlWarning(object) << "FanlightWindow must be attached to a Window";
		}
		return Fanlight::Window::of(window);
	}
};

class FanlightPlugin : public QQmlExtensionPlugin
{
	Q_OBJECT
	Q_PLUGIN_METADATA(IID QQmlExtensionInterface_iid)

  public:
	void registerTypes(const char *uri) override
	{
		qmlRegisterUncreatableMetaObject(Fanlight::staticMetaObject, uri, 1, 0, "Fanlight",
		                                 QStringLiteral("Fanlight only holds enums"));
		qmlRegisterUncreatableType<FanlightWindow>(
			uri, 1, 0, "FanlightWindow", QStringLiteral("Attach its properties to a Window"));
		qmlRegisterType<Fanlight::Toast>(uri, 1, 0, "FanlightToast");
		qmlRegisterSingletonType<Fanlight::Session>(uri, 1, 0, "FanlightSession", share);
	}

  private:
	static QObject *share(QQmlEngine *, QJSEngine *)
	{
		QQmlEngine::setObjectOwnership(Fanlight::Session::instance(), QQmlEngine::CppOwnership);
		return Fanlight::Session::instance();
	}
};

#include "plugin.moc"
