#include <fanlight-qt6/window.h>

#include <QtCore/QMetaMethod>
#include <QtCore/QPointer>
#include <QtGui/QGuiApplication>
#include <QtGui/QPlatformSurfaceEvent>
#include <QtGui/QWindow>
#include <fanlight-qt6/session.h>
#include <qpa/qplatformnativeinterface.h>
#include <qpa/qplatformwindow.h>

#include "bindings/qt/refusal.h"

namespace Fanlight
{

struct Window::Private {
	struct Settings {
		Type type = Type::Ordinary;
		Flags flags;
		GravityFlags gravity;
		QPoint position;
		QPointF margins;
		int width = WrapContent, height = WrapContent;
		double alpha = 1, dimAmount = 1;
		SoftInput softInput = SoftInput::Unspecified;
		bool secure = false, hidesOverlays = false, asksPermission = false;
		QByteArray display, token;
	};

	static inline QList<Window *> all;

	Window *q = nullptr;
	QWindow *(*windowOf)(QObject *owner) = nullptr;
	Window *(*outerOf)(QObject *owner) = nullptr; // `q`, unless the owner is inside another widget
	QPointer<Window> host; // the window that this one is only a part of
	QPointer<QWindow> window; // a widget has none at first, and may get another
	fanlight_window *handle = nullptr; // null unless the compositor is Fanlight
	Settings settings;
	bool secret = false; // as sent, which lags when secrecy is lifted
	bool pinned = false, applyQueued = false;

	static Window *lookUp(const QObject *object);
	void logIfUnheard(const fanlight_error &error) const;
	void listen();
	void follow();
	void passParent() const;
	bool send(decltype(fanlight_window_update) *call);
	void applySoon();
	void redraw() const;
	void findHost();
	bool needsSecrecy() const;
	void reviewSecrecy();

	template <typename Value> void change(Value Settings::*field, const Value &value);
};

Window *Window::Private::lookUp(const QObject *object)
{
	const auto found = std::find_if(all.cbegin(), all.cend(), [=](const Window *each) {
		return object && (each->parent() == object || each->d->window == object);
	});
	return found == all.cend() ? nullptr : *found;
}

void Window::Private::logIfUnheard(const fanlight_error &error) const
{
	if (!q->isSignalConnected(QMetaMethod::fromSignal(&Window::refused))) {
		qWarning("Fanlight: %s", error.message);
	}
}

void Window::Private::listen()
{
	static constexpr auto self = [](void *data) { return static_cast<Window *>(data); };
	fanlight_window_listener events = {};
	events.added = [](void *data, fanlight_window *added) {
		Q_EMIT self(data)->added(QString::fromUtf8(fanlight_window_get_token(added)));
	};
	events.rejected = [](void *data, fanlight_window *, const fanlight_error *error) {
		self(data)->d->logIfUnheard(*error);
		refuse(self(data), *error);
	};
	events.update_rejected = events.rejected;
	events.removed = [](void *data, fanlight_window *, fanlight_removal cause) {
		const QPointer<Window> alive = self(data);
		Q_EMIT alive->hiddenByChanged();
		if (alive) {
			Q_EMIT alive->removed(Removal(cause));
		}
	};
	events.frame = [](void *data, fanlight_window *, const fanlight_frame *) {
		Q_EMIT self(data)->frameChanged();
	};
	events.insets = [](void *data, fanlight_window *, const fanlight_insets *) {
		Q_EMIT self(data)->insetsChanged();
	};
	events.visibility = [](void *data, fanlight_window *, fanlight_hidden_by) {
		Q_EMIT self(data)->hiddenByChanged();
	};
	events.outside = [](void *data, fanlight_window *, double x, double y) {
		Q_EMIT self(data)->touchedOutside({x, y});
	};
	events.pinned = [](void *data, fanlight_window *, bool now) {
		if (std::exchange(self(data)->d->pinned, now) != now) {
			Q_EMIT self(data)->pinnedChanged();
		}
	};
	fanlight_window_set_listener(handle, &events, q);
}

/*
 * Catches up with the owner's QWindow and its platform window. Some versions of Qt replace the
 * wl_surface at each hide and show, which only the platform window's signals tell in time.
 */
void Window::Private::follow()
{
	if (!handle) {
		return;
	}
	QWindow *current = windowOf(q->parent());
	if (current && current != window) {
		window = current;
		window->installEventFilter(q);
		connect(window, &QWindow::transientParentChanged, q, [this] { passParent(); });
	}
	passParent();
	findHost();
	if (const auto *platform = window ? dynamic_cast<QObject *>(window->handle()) : nullptr) {
		connect(platform, SIGNAL(wlSurfaceCreated()), q, SLOT(passSurface()), Qt::UniqueConnection);
		connect(platform, SIGNAL(wlSurfaceDestroyed()), q, SLOT(dropSurface()),
		        Qt::UniqueConnection);
		q->passSurface();
	}
}

void Window::Private::passParent() const
{
	const Window *parent = handle && window ? of(window->transientParent()) : nullptr;
	fanlight_window_set_parent(handle, parent ? parent->d->handle : nullptr);
}

bool Window::Private::send(decltype(fanlight_window_update) *call)
{
	fanlight_params params = fanlight_params_ordinary();
	params.type = fanlight_type(settings.type);
	params.flags = settings.flags.toInt() | (secret ? FANLIGHT_FLAG_SECURE : 0);
	params.gravity = settings.gravity.toInt();
	params.x = settings.position.x();
	params.y = settings.position.y();
	params.horizontal_margin = settings.margins.x();
	params.vertical_margin = settings.margins.y();
	params.width = settings.width;
	params.height = settings.height;
	params.alpha = settings.alpha;
	params.dim_amount = settings.dimAmount;
	params.soft_input = fanlight_soft_input(settings.softInput);
	params.hide_overlays = settings.hidesOverlays;
	params.ask_permission = settings.asksPermission;
	params.display = settings.display.isEmpty() ? nullptr : settings.display.constData();
	params.token = settings.token.isEmpty() ? nullptr : settings.token.constData();
	params.layout_direction = QGuiApplication::isRightToLeft() ? FANLIGHT_LAYOUT_DIRECTION_RTL
	                                                           : FANLIGHT_LAYOUT_DIRECTION_LTR;
	fanlight_error error;
	if (!handle || call(handle, &params, &error)) {
		return true;
	}
	logIfUnheard(error);
	refuseLater(q, error);
	return false;
}

/* Qt may have no reason to commit. Waiting for the event loop keeps several changes together. */
void Window::Private::applySoon()
{
	const auto apply = [this] {
		applyQueued = false;
		send(fanlight_window_update);
	};
	if (!std::exchange(applyQueued, true)) {
		QMetaObject::invokeMethod(q, apply, Qt::QueuedConnection);
	}
}

/* Widgets, Qt Quick and QPaintDeviceWindow draw only what their update() has made dirty. */
void Window::Private::redraw() const
{
	if (q->parent()->metaObject()->indexOfMethod("update()") >= 0) {
		QMetaObject::invokeMethod(q->parent(), "update");
	} else if (window) {
		window->requestUpdate();
	}
}

void Window::Private::findHost()
{
	Window *outer = outerOf(q->parent());
	if (outer == q) {
		const bool isPopup =
			window && (window->type() == Qt::Popup || window->type() == Qt::ToolTip);
		outer = of(isPopup ? window->transientParent() : window ? window->parent() : nullptr);
	}
	// One that was a part of this window may hold it now, and not have been shown since.
	for (Window *each = outer; each; each = each->d->host) {
		if (each->d->host == q) {
			each->d->host = nullptr;
		}
	}
	const QPointer<Window> last = std::exchange(host, outer);
	reviewSecrecy();
	if (last && last != host) {
		last->d->reviewSecrecy();
	}
}

bool Window::Private::needsSecrecy() const
{
	const auto isSecretPart = [this](const Window *each) {
		return each->d->host == q && each->d->needsSecrecy();
	};
	return settings.secure || settings.flags.testFlag(Flag::Secure) ||
	       std::any_of(all.cbegin(), all.cend(), isSecretPart);
}

/* Secrecy begins at once, and ends only when no frame with a secret can be on its way. */
void Window::Private::reviewSecrecy()
{
	const bool needed = needsSecrecy();
	if (needed && !secret) {
		secret = true;
		send(fanlight_window_update);
	} else if (!needed && secret && window && window->inherits("QQuickWindow")) {
		// Its render thread may be at work on one, until it next fetches the scene.
		connect(window, SIGNAL(afterSynchronizing()), q, SLOT(liftSecrecy()),
		        Qt::ConnectionType(Qt::QueuedConnection | Qt::SingleShotConnection));
		redraw();
	} else if (!needed && secret) {
		q->liftSecrecy();
	}
	if (host) {
		host->d->reviewSecrecy();
	}
}

template <typename Value> void Window::Private::change(Value Settings::*field, const Value &value)
{
	if (settings.*field == value) {
		return;
	}
	const Value before = std::exchange(settings.*field, value);
	if (!send(fanlight_window_set_params)) {
		settings.*field = before;
		return;
	}
	reviewSecrecy();
	applySoon();
	Q_EMIT q->changed();
}

Window::Window() : d(new Private)
{
	d->q = this;
	Private::all.append(this);
	const fanlight_params params = fanlight_params_ordinary();
	d->handle = fanlight_window_create(Session::instance()->handle(), nullptr, &params, nullptr);
	if (d->handle) {
		d->listen();
		connect(qGuiApp, &QGuiApplication::layoutDirectionChanged, this,
		        [this] { d->applySoon(); });
		connect(Session::instance(), &QObject::destroyed, this,
		        [this] { fanlight_window_destroy(std::exchange(d->handle, nullptr)); });
	}
}

Window::~Window()
{
	Private::all.removeOne(this);
	if (Window *host = d->host) {
		QMetaObject::invokeMethod(host, [host] { host->d->reviewSecrecy(); }, Qt::QueuedConnection);
	}
	fanlight_window_destroy(d->handle);
}

Window *Window::of(QWindow *window)
{
	const auto itself = [](QObject *it) { return static_cast<QWindow *>(it); };
	return obtain(window, itself, [](QObject *it) { return Private::lookUp(it); });
}

/* A widget takes over the object that its QWindow may have got as a transient parent. */
Window *Window::obtain(QObject *owner, QWindow *(*windowOf)(QObject *),
                       Window *(*outerOf)(QObject *))
{
	Window *found = Private::lookUp(owner);
	if (found || !owner) {
		return found;
	}
	found = Private::lookUp(windowOf(owner));
	found = found ? found : new Window;
	found->setParent(owner);
	found->d->windowOf = windowOf;
	found->d->outerOf = outerOf;
	owner->installEventFilter(found);
	found->d->follow();
	return found;
}

bool Window::eventFilter(QObject *, QEvent *event)
{
	const QEvent::Type kind = event->type();
	const bool created = kind == QEvent::PlatformSurface &&
	                     static_cast<QPlatformSurfaceEvent *>(event)->surfaceEventType() ==
	                         QPlatformSurfaceEvent::SurfaceCreated;
	if (created || kind == QEvent::Show) {
		d->follow();
	}
	return false;
}

void Window::passSurface()
{
	QPlatformNativeInterface *native = QGuiApplication::platformNativeInterface();
	void *surface = d->window ? native->nativeResourceForWindow("surface", d->window) : nullptr;
	fanlight_window_set_surface(d->handle, static_cast<wl_surface *>(surface));
}

void Window::dropSurface()
{
	fanlight_window_set_surface(d->handle, nullptr);
}

/* The compositor lifts it at the next commit. */
void Window::liftSecrecy()
{
	d->secret = d->needsSecrecy();
	d->send(fanlight_window_set_params);
	d->redraw();
}

Type Window::type() const
{
	return d->settings.type;
}

void Window::setType(Type type)
{
	d->change(&Private::Settings::type, type);
}

Flags Window::flags() const
{
	return d->settings.flags;
}

void Window::setFlags(Flags flags)
{
	d->change(&Private::Settings::flags, flags);
}

bool Window::isSecure() const
{
	return d->settings.secure;
}

void Window::setSecure(bool secure)
{
	d->change(&Private::Settings::secure, secure);
}

GravityFlags Window::gravity() const
{
	return d->settings.gravity;
}

void Window::setGravity(GravityFlags gravity)
{
	d->change(&Private::Settings::gravity, gravity);
}

QPoint Window::position() const
{
	return d->settings.position;
}

void Window::setPosition(QPoint position)
{
	d->change(&Private::Settings::position, position);
}

QPointF Window::margins() const
{
	return d->settings.margins;
}

void Window::setMargins(QPointF margins)
{
	d->change(&Private::Settings::margins, margins);
}

int Window::width() const
{
	return d->settings.width;
}

void Window::setWidth(int width)
{
	d->change(&Private::Settings::width, width);
}

int Window::height() const
{
	return d->settings.height;
}

void Window::setHeight(int height)
{
	d->change(&Private::Settings::height, height);
}

double Window::alpha() const
{
	return d->settings.alpha;
}

void Window::setAlpha(double alpha)
{
	d->change(&Private::Settings::alpha, alpha);
}

double Window::dimAmount() const
{
	return d->settings.dimAmount;
}

void Window::setDimAmount(double amount)
{
	d->change(&Private::Settings::dimAmount, amount);
}

SoftInput Window::softInput() const
{
	return d->settings.softInput;
}

void Window::setSoftInput(SoftInput mode)
{
	d->change(&Private::Settings::softInput, mode);
}

bool Window::hidesOverlays() const
{
	return d->settings.hidesOverlays;
}

void Window::setHidesOverlays(bool hides)
{
	d->change(&Private::Settings::hidesOverlays, hides);
}

bool Window::asksPermission() const
{
	return d->settings.asksPermission;
}

void Window::setAsksPermission(bool asks)
{
	d->change(&Private::Settings::asksPermission, asks);
}

QString Window::display() const
{
	return QString::fromUtf8(d->settings.display);
}

void Window::setDisplay(const QString &name)
{
	d->change(&Private::Settings::display, name.toUtf8());
}

QString Window::token() const
{
	return QString::fromUtf8(d->settings.token);
}

void Window::setToken(const QString &token)
{
	d->change(&Private::Settings::token, token.toUtf8());
}

bool Window::isPinned() const
{
	return d->pinned;
}

void Window::setPinned(bool pinned)
{
	if (d->handle && std::exchange(d->pinned, pinned) != pinned) {
		fanlight_window_set_pinned(d->handle, pinned);
		Q_EMIT pinnedChanged();
	}
}

QRect Window::frame() const
{
	const fanlight_frame box = d->handle ? fanlight_window_get_frame(d->handle) : fanlight_frame();
	return {box.x, box.y, box.width, box.height};
}

Insets Window::insets() const
{
	const auto reach = d->handle ? fanlight_window_get_insets(d->handle) : fanlight_insets();
	return {reach.left, reach.top, reach.right, reach.bottom, reach.keyboard};
}

HiddenBy Window::hiddenBy() const
{
	return d->handle ? HiddenBy(fanlight_window_get_hidden_by(d->handle)) : HiddenBy::None;
}

} // namespace Fanlight

#include "window.moc"
