#pragma once

#include <QtCore/QRect>
#include <fanlight-qt6/enums.h>
#include <memory>

QT_FORWARD_DECLARE_CLASS(QWidget)
QT_FORWARD_DECLARE_CLASS(QWindow)

namespace Fanlight
{

struct Insets {
	Q_GADGET_EXPORT(FANLIGHT_QT_EXPORT)
	Q_PROPERTY(int left MEMBER left)
	Q_PROPERTY(int top MEMBER top)
	Q_PROPERTY(int right MEMBER right)
	Q_PROPERTY(int bottom MEMBER bottom)
	Q_PROPERTY(int keyboard MEMBER keyboard)

  public:
	int left, top, right, bottom, keyboard;
};

/**
 * What a window is and where it goes. In QML these are the attached properties `FanlightWindow` of
 * a `Window`. Set them before or after showing it: they last through hiding and showing, as does
 * the place that the user drags it to. Changes that are made together take effect together.
 *
 * A sub-window or a dialog finds its token in its transient parent. `Qt::FramelessWindowHint`
 * keeps a title bar off a window, and `QWindow::startSystemMove()` drags it.
 *
 * A `Qt::Popup`, a `Qt::ToolTip` and whatever is put into another window are parts of that window.
 * Of their own properties only `secure` counts, and it makes the whole window secure.
 */
class FANLIGHT_QT_EXPORT Window : public QObject
{
	Q_OBJECT

	/** `Ordinary` at first, which keeps the window's caption and its place. */
	Q_PROPERTY(Fanlight::Type type READ type WRITE setType NOTIFY changed)
	/** None at first. Without `NotFocusable` or `NotTouchModal`, a window with a type is modal. */
	Q_PROPERTY(Fanlight::Flags flags READ flags WRITE setFlags NOTIFY changed)
	/** Black in every capture, whatever `flags` is. Lifting it waits for a newly drawn frame. */
	Q_PROPERTY(bool secure READ isSecure WRITE setSecure NOTIFY changed)
	/** The edges that the window is pulled to. It is centred at first. */
	Q_PROPERTY(Fanlight::GravityFlags gravity READ gravity WRITE setGravity NOTIFY changed)
	/** The offset from those edges. */
	Q_PROPERTY(QPoint position READ position WRITE setPosition NOTIFY changed)
	/** Added to the position, as shares of the container's size. */
	Q_PROPERTY(QPointF margins READ margins WRITE setMargins NOTIFY changed)
	/** Pixels, `Fanlight::MatchParent`, or as at first `Fanlight::WrapContent`: as Qt has it. */
	Q_PROPERTY(int width READ width WRITE setWidth NOTIFY changed)
	/** As `width`. */
	Q_PROPERTY(int height READ height WRITE setHeight NOTIFY changed)
	/** The opacity, from 0 to 1. */
	Q_PROPERTY(double alpha READ alpha WRITE setAlpha NOTIFY changed)
	/** How dark `DimBehind` is, from 0 to 1. */
	Q_PROPERTY(double dimAmount READ dimAmount WRITE setDimAmount NOTIFY changed)
	/** How it makes room for an on-screen keyboard. */
	Q_PROPERTY(Fanlight::SoftInput softInput READ softInput WRITE setSoftInput NOTIFY changed)
	/** Hides other packages' overlays while it is visible. */
	Q_PROPERTY(bool hidesOverlays READ hidesOverlays WRITE setHidesOverlays NOTIFY changed)
	/** Prompts for the permission that its type needs, and appears once that is granted. */
	Q_PROPERTY(bool asksPermission READ asksPermission WRITE setAsksPermission NOTIFY changed)
	/** A screen's name, or empty to leave the choice. */
	Q_PROPERTY(QString display READ display WRITE setDisplay NOTIFY changed)
	/** A system token or another process's. Usually empty: the window then finds its own. */
	Q_PROPERTY(QString token READ token WRITE setToken NOTIFY changed)
	/** Stays above other apps. It needs the `Pin` permission. A refusal or the user resets it. */
	Q_PROPERTY(bool pinned READ isPinned WRITE setPinned NOTIFY pinnedChanged)
	/** Where it is, in screen coordinates. */
	Q_PROPERTY(QRect frame READ frame NOTIFY frameChanged)
	/** How far bars reach into it from `left`, `top`, `right` and `bottom`, and the `keyboard`. */
	Q_PROPERTY(Fanlight::Insets insets READ insets NOTIFY insetsChanged)
	/** Why it cannot be seen, or `None`. */
	Q_PROPERTY(Fanlight::HiddenBy hiddenBy READ hiddenBy NOTIFY hiddenByChanged)

  public:
	/** The one object of this window, which owns it. */
	static Window *of(QWindow *window);

	/** The same for the window that a widget is in now. */
	template <typename Widget = QWidget> static Window *of(QWidget *widget)
	{
		// As a template, this needs QtWidgets only in the apps that call it.
		return obtain(
			widget ? static_cast<Widget *>(widget)->window() : nullptr,
			[](QObject *it) { return static_cast<Widget *>(it)->windowHandle(); },
			[](QObject *it) { return of<Widget>(static_cast<Widget *>(it)); });
	}

	~Window() override;

	Type type() const;
	void setType(Type type);
	Flags flags() const;
	void setFlags(Flags flags);
	bool isSecure() const;
	void setSecure(bool secure);
	GravityFlags gravity() const;
	void setGravity(GravityFlags gravity);
	QPoint position() const;
	void setPosition(QPoint position);
	QPointF margins() const;
	void setMargins(QPointF margins);
	int width() const;
	void setWidth(int width);
	int height() const;
	void setHeight(int height);
	double alpha() const;
	void setAlpha(double alpha);
	double dimAmount() const;
	void setDimAmount(double amount);
	SoftInput softInput() const;
	void setSoftInput(SoftInput mode);
	bool hidesOverlays() const;
	void setHidesOverlays(bool hides);
	bool asksPermission() const;
	void setAsksPermission(bool asks);
	QString display() const;
	void setDisplay(const QString &name);
	QString token() const;
	void setToken(const QString &token);
	bool isPinned() const;
	void setPinned(bool pinned);
	QRect frame() const;
	Insets insets() const;
	HiddenBy hiddenBy() const;

  Q_SIGNALS:
	void changed();
	void pinnedChanged();
	void frameChanged();
	void insetsChanged();
	void hiddenByChanged();
	/** The compositor has accepted it. Its token is for another process's sub-windows. */
	void added(const QString &token);
	/** It was hidden, or the compositor took it away. */
	void removed(Fanlight::Removal cause);
	/**
	 * The window or a change to it was refused. The message is an English sentence that says what
	 * to do, and is logged if nothing is connected. A refused window appears once it can.
	 */
	void refused(const QString &message, Fanlight::Result result, Fanlight::Reason reason);
	/** With `WatchOutsideTouch`. The position is 0, 0 if another package's window was touched. */
	void touchedOutside(QPointF position);

  protected:
	bool eventFilter(QObject *watched, QEvent *event) override;

  private Q_SLOTS:
	void passSurface();
	void dropSurface();
	void liftSecrecy();

  private:
	static Window *obtain(QObject *owner, QWindow *(*windowOf)(QObject *),
	                      Window *(*outerOf)(QObject *));
	Window();

	struct Private;
	const std::unique_ptr<Private> d;
};

} // namespace Fanlight
