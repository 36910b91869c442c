#pragma once

#include <fanlight-qt6/enums.h>
#include <memory>

namespace Fanlight
{

/**
 * A text toast that can be followed, changed and cancelled. In QML it is `FanlightToast`. Showing
 * it ends in one of `hidden`, `cancelled` and `refused`. It stays in the queue if it is destroyed.
 */
class FANLIGHT_QT_EXPORT Toast : public QObject
{
	Q_OBJECT

	/** Plain text, of up to 2,000 bytes in UTF-8. */
	Q_PROPERTY(QString text READ text WRITE setText NOTIFY changed)
	/** `Short` at first. */
	Q_PROPERTY(Fanlight::ToastDuration duration READ duration WRITE setDuration NOTIFY changed)
	/** If not empty, it takes the place of the package's toast with the same key. */
	Q_PROPERTY(QString key READ key WRITE setKey NOTIFY changed)

  public:
	explicit Toast(QObject *parent = nullptr);
	/** Makes one that is not shown yet. */
	explicit Toast(const QString &text, QObject *parent = nullptr);
	~Toast() override;

	QString text() const;
	void setText(const QString &text);
	ToastDuration duration() const;
	void setDuration(ToastDuration duration);
	QString key() const;
	void setKey(const QString &key);

  public Q_SLOTS:
	/** Queues it as it is now. One that is queued already keeps its place. */
	void show();
	/** Takes it off the screen or out of the queue. */
	void cancel();

  Q_SIGNALS:
	void changed();
	/** It waits for its turn. */
	void queued();
	/** It is on the screen. */
	void shown();
	/** Its time is over. */
	void hidden();
	/** It was ended early. */
	void cancelled(Fanlight::ToastCause cause);
	/** It was not queued. The message is an English sentence that says what to do. */
	void refused(const QString &message, Fanlight::Result result, Fanlight::Reason reason);

  private:
	struct Private;
	const std::unique_ptr<Private> d;
};

} // namespace Fanlight
