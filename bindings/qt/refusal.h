/* Turns libfanlight's errors into the refused() signal of a window or a toast. */
#pragma once

#include <fanlight-qt6/enums.h>
#include <fanlight/fanlight.h>

namespace Fanlight
{

template <typename Sender> void refuse(Sender *sender, const fanlight_error &error)
{
	Q_EMIT sender->refused(QString::fromUtf8(error.message), Result(error.result),
	                       Reason(error.reason));
}

/* For an error that a call finds itself: the app may connect after that call. */
template <typename Sender> void refuseLater(Sender *sender, const fanlight_error &error)
{
	QMetaObject::invokeMethod(sender, [=] { refuse(sender, error); }, Qt::QueuedConnection);
}

} // namespace Fanlight
