#include <fanlight-qt6/toast.h>

#include <fanlight-qt6/session.h>

#include "bindings/qt/refusal.h"

namespace Fanlight
{

struct Toast::Private {
	fanlight_toast *handle = nullptr;
	QString text, key;
	ToastDuration duration = ToastDuration::Short;
};

template <void (Toast::*signal)()> static void relay(void *data, fanlight_toast *)
{
	Q_EMIT(static_cast<Toast *>(data)->*signal)();
}

static fanlight_toast_listener listener()
{
	fanlight_toast_listener events = {};
	events.queued = relay<&Toast::queued>;
	events.shown = relay<&Toast::shown>;
	events.hidden = relay<&Toast::hidden>;
	events.cancelled = [](void *data, fanlight_toast *, fanlight_toast_cause cause) {
		Q_EMIT static_cast<Toast *>(data)->cancelled(ToastCause(cause));
	};
	events.refused = [](void *data, fanlight_toast *, const fanlight_error *error) {
		refuse(static_cast<Toast *>(data), *error);
	};
	return events;
}

template <typename Value> static void change(Toast *toast, Value &field, const Value &value)
{
	if (std::exchange(field, value) != value) {
		Q_EMIT toast->changed();
	}
}

Toast::Toast(QObject *parent) : Toast(QString(), parent)
{
}

Toast::Toast(const QString &text, QObject *parent) : QObject(parent), d(new Private)
{
	d->text = text;
	d->handle = fanlight_toast_create(Session::instance()->handle(), nullptr);
	if (d->handle) {
		const fanlight_toast_listener events = listener();
		fanlight_toast_set_listener(d->handle, &events, this);
		connect(Session::instance(), &QObject::destroyed, this,
		        [this] { fanlight_toast_destroy(std::exchange(d->handle, nullptr)); });
	}
}

Toast::~Toast()
{
	fanlight_toast_destroy(d->handle);
}

QString Toast::text() const
{
	return d->text;
}

void Toast::setText(const QString &text)
{
	change(this, d->text, text);
}

ToastDuration Toast::duration() const
{
	return d->duration;
}

void Toast::setDuration(ToastDuration duration)
{
	change(this, d->duration, duration);
}

QString Toast::key() const
{
	return d->key;
}

void Toast::setKey(const QString &key)
{
	change(this, d->key, key);
}

void Toast::show()
{
	fanlight_error error = {FANLIGHT_RESULT_UNSUPPORTED, FANLIGHT_REASON_NONE,
	                        "there are no toasts here; run the program under Fanlight"};
	if (!d->handle ||
	    !fanlight_toast_set_key(d->handle, d->key.isEmpty() ? nullptr : qUtf8Printable(d->key),
	                            &error) ||
	    !fanlight_toast_show_text(d->handle, qUtf8Printable(d->text),
	                              fanlight_toast_duration(d->duration), &error)) {
		refuseLater(this, error);
	}
}

void Toast::cancel()
{
	if (d->handle) {
		fanlight_toast_cancel(d->handle);
	}
}

} // namespace Fanlight

#include "toast.moc"
