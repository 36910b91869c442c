/* Usage: qt-puppet widgets|quick [FILE.qml]. Runs each line of its input in puppet.qml, and prints
 * the value.
 */
#include <QAccessible>
#include <QApplication>
#include <QPointer>
#include <QQmlApplicationEngine>
#include <QQmlContext>
#include <QSocketNotifier>
#include <QWidget>
#include <QWindow>
#include <fanlight-qt6/fanlight.h>
#include <fanlight/fanlight.h>
#include <iostream>
#include <qpa/qplatformnativeinterface.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

/* What a script cannot do by itself. */
class Native : public QObject
{
	Q_OBJECT

  public:
	~Native() override
	{
		fanlight_window_destroy(m_added);
		qDeleteAll(m_widgets.crbegin(), m_widgets.crend());
	}

  public Q_SLOTS:
	QWidget *widget(QWidget *parent, bool framed)
	{
		auto *widget =
			new QWidget(parent, framed ? Qt::Window : Qt::Window | Qt::FramelessWindowHint);
		widget->resize(400, 200);
		widget->installEventFilter(this);
		QQmlEngine::setObjectOwnership(widget, QQmlEngine::CppOwnership);
		m_widgets.append(widget);
		return widget;
	}

	Fanlight::Window *of(QWidget *widget)
	{
		return Fanlight::Window::of(widget);
	}

	void resize(QObject *object, int width, int height)
	{
		if (auto *widget = qobject_cast<QWidget *>(object)) {
			widget->resize(width, height);
		} else {
			qobject_cast<QWindow *>(object)->resize(width, height);
		}
	}

	bool isExposed(QObject *object)
	{
		const auto *widget = qobject_cast<QWidget *>(object);
		return (widget ? widget->windowHandle() : qobject_cast<QWindow *>(object))->isExposed();
	}

	void embed(QWidget *widget, QWidget *parent)
	{
		widget->setParent(parent);
	}

	void makeToolTip(QObject *object)
	{
		if (auto *widget = qobject_cast<QWidget *>(object)) {
			widget->setWindowFlags(Qt::ToolTip);
		} else {
			qobject_cast<QWindow *>(object)->setFlags(Qt::ToolTip);
		}
	}

	/* Makes Qt replace the widget's QWindow. */
	void recreate(QWidget *widget)
	{
		QWidget holder;
		const Qt::WindowFlags flags = widget->windowFlags();
		holder.winId();
		widget->setParent(&holder);
		widget->setParent(nullptr, flags);
	}

	void askForOverlay(QObject *context)
	{
		const auto note = [=](bool granted) { context->setObjectName(granted ? "yes" : "no"); };
		Fanlight::Session::instance()->requestPermission(Fanlight::Permission::Overlay, context,
		                                                 note);
	}

	/* Makes a secure overlay as an app without the binding does. */
	bool add(QWidget *widget)
	{
		fanlight_params params = fanlight_params_default();
		params.type = FANLIGHT_TYPE_APPLICATION_OVERLAY;
		params.flags = FANLIGHT_FLAG_SECURE | FANLIGHT_FLAG_NOT_FOCUSABLE;
		params.width = params.height = FANLIGHT_SIZE_WRAP_CONTENT;
		void *surface = QGuiApplication::platformNativeInterface()->nativeResourceForWindow(
			"surface", widget->windowHandle());
		m_added = fanlight_window_add(Fanlight::Session::instance()->handle(),
		                              static_cast<wl_surface *>(surface), &params, nullptr);
		return m_added != nullptr;
	}

  Q_SIGNALS:
	void pressed();

  protected:
	bool eventFilter(QObject *watched, QEvent *event) override
	{
		if (event->type() == QEvent::MouseButtonPress) {
			static_cast<QWidget *>(watched)->windowHandle()->startSystemMove();
			Q_EMIT pressed();
		}
		return false;
	}

  private:
	QList<QPointer<QWidget>> m_widgets;
	fanlight_window *m_added = nullptr;
};

/* It starts Qt's D-Bus thread, which leaks if the program ends before that has caught up. */
static void start_accessibility()
{
#ifdef __SANITIZE_ADDRESS__
	const __lsan::ScopedDisabler unchecked;
#endif
	QAccessible::setRootObject(qApp);
}

int main(int argc, char **argv)
{
	QApplication app(argc, argv);
	start_accessibility();
	QApplication::setQuitOnLastWindowClosed(false);
	Native native;
	QQmlApplicationEngine engine;
	engine.rootContext()->setContextProperty("cpp", &native);
	engine.load(QStringLiteral("tests/qt/puppet.qml"));
	if (argc > 2) {
		engine.load(QString::fromLocal8Bit(argv[2]));
	}
	if (engine.rootObjects().isEmpty()) {
		return 1;
	}

	QSocketNotifier input(fileno(stdin), QSocketNotifier::Read);
	QObject::connect(&input, &QSocketNotifier::activated, [&] {
		std::string line;
		QString value;
		if (std::getline(std::cin, line)) {
			QMetaObject::invokeMethod(engine.rootObjects().first(), "obey",
			                          Q_RETURN_ARG(QString, value),
			                          Q_ARG(QString, QString::fromStdString(line)));
			std::cout << value.toStdString() << std::endl;
		} else {
			QApplication::exit();
		}
	});
	return QApplication::exec();
}

#include "puppet.moc"
