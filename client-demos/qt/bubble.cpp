/* A bubble that floats above other apps. Drag it, click it for a toast, right-click to close it. */
#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QWidget>
#include <QWindow>
#include <fanlight-qt6/fanlight.h>

class Bubble : public QWidget
{
  public:
	Bubble() : QWidget(nullptr, Qt::FramelessWindowHint)
	{
		setWindowTitle("Qt bubble");
		setAttribute(Qt::WA_TranslucentBackground);
		setFixedSize(80, 80);

		auto *overlay = Fanlight::Window::of(this);
		overlay->setType(Fanlight::Type::ApplicationOverlay);
		overlay->setFlags(Fanlight::Flag::NotFocusable);
		overlay->setGravity(Fanlight::Gravity::End);
		overlay->setPosition({16, 0});
		overlay->setAsksPermission(true);
		connect(overlay, &Fanlight::Window::refused, this, giveUp);
	}

  protected:
	void paintEvent(QPaintEvent *) override
	{
		QPainter painter(this);
		painter.setRenderHint(QPainter::Antialiasing);
		painter.setPen(Qt::NoPen);

		QRadialGradient shadow(40, 43, 37);
		shadow.setStops({{0.7, QColor(0, 0, 0, 110)}, {1, Qt::transparent}});
		painter.fillRect(rect(), shadow);

		QLinearGradient face(0, 8, 0, 72);
		face.setStops({{0, QColor(0xffd08a)}, {1, QColor(0xf09f2e)}});
		painter.setBrush(face);
		painter.drawEllipse(QPoint(40, 40), 32, 32);

		painter.setBrush(QColor(0x161b26));
		for (int x : {27, 40, 53}) {
			painter.drawEllipse(QPoint(x, 40), 4, 4);
		}
	}

	void mousePressEvent(QMouseEvent *event) override
	{
		m_pressedAt = event->pos();
	}

	void mouseMoveEvent(QMouseEvent *event) override
	{
		if ((event->pos() - m_pressedAt).manhattanLength() >= QApplication::startDragDistance()) {
			windowHandle()->startSystemMove();
		}
	}

	void mouseReleaseEvent(QMouseEvent *event) override
	{
		if (event->button() == Qt::RightButton) {
			close();
		} else if (event->pos() == m_pressedAt) {
			Fanlight::Session::instance()->showToast("Hello from Qt");
		}
	}

  private:
	static void giveUp(const QString &message)
	{
		qCritical("%s", qUtf8Printable(message));
		QApplication::exit(1);
	}

	QPoint m_pressedAt;
};

int main(int argc, char **argv)
{
	QApplication app(argc, argv);
	Bubble bubble;
	bubble.show();
	return QApplication::exec();
}
