/* Stands in for the other x11 files when wlroots was built without Xwayland. */
#include <wlr/config.h>
#include <wlr/util/log.h>

#include "compositor/x11/x11.h"

#if !WLR_HAS_XWAYLAND
bool x11_start(struct server *server)
{
	wlr_log(WLR_INFO, "X11 programs cannot run: this wlroots has no Xwayland support");
	return true;
}
#endif
