#include "client/core/params.h"

#include <string.h>

#include "client/core/error.h"
#include "fanlight-window-v1-client-protocol.h"

/* The struct as first released. */
#define FIRST_SIZE (offsetof(struct fanlight_params, dim_amount) + sizeof(double))
/* A Wayland message holds 4096 bytes, with its header. */
#define STRING_MAX 4000
/* Millionths of more would not fit in 32 bits. */
#define MARGIN_MAX 2000

static bool check_string(const char *name, const char *value, struct fanlight_error *error)
{
	return !value || strnlen(value, STRING_MAX + 1) <= STRING_MAX ||
	       error_set(error, FANLIGHT_RESULT_INVALID_ARGUMENT, FANLIGHT_REASON_LIMIT,
	                 "%s is longer than %d bytes", name, STRING_MAX);
}

static bool check_size(const char *name, int32_t value, struct fanlight_error *error)
{
	return value >= FANLIGHT_SIZE_WRAP_CONTENT ||
	       error_invalid(error, "%s is %d; use pixels, match_parent or wrap_content", name, value);
}

/* NaN fails both comparisons. */
static bool check_range(const char *name, double value, double low, double high,
                        struct fanlight_error *error)
{
	return (value >= low && value <= high) ||
	       error_invalid(error, "%s is %g; use a number from %g to %g", name, value, low, high);
}

static bool check_direction(enum fanlight_layout_direction value, struct fanlight_error *error)
{
	return fanlight_layout_direction_name(value) ||
	       error_invalid(error, "layout_direction is %d; use ltr or rtl", (int)value);
}

bool params_read(struct fanlight_params *params, const struct fanlight_params *given,
                 struct fanlight_error *error)
{
	*params = fanlight_params_default();
	if (!given || given->struct_size < FIRST_SIZE) {
		return error_invalid(error, "the parameters must start from fanlight_params_default()");
	}
	memcpy(params, given,
	       given->struct_size < sizeof(*params) ? given->struct_size : sizeof(*params));
	return check_string("token", params->token, error) &&
	       check_string("display", params->display, error) &&
	       check_size("width", params->width, error) &&
	       check_size("height", params->height, error) &&
	       check_direction(params->layout_direction, error) &&
	       check_range("horizontal_margin", params->horizontal_margin, -MARGIN_MAX, MARGIN_MAX,
	                   error) &&
	       check_range("vertical_margin", params->vertical_margin, -MARGIN_MAX, MARGIN_MAX,
	                   error) &&
	       check_range("alpha", params->alpha, 0, 1, error) &&
	       check_range("dim_amount", params->dim_amount, 0, 1, error);
}

static int32_t millionths(double value)
{
	return (int32_t)(value * 1e6 + (value < 0 ? -0.5 : 0.5));
}

void params_send_origin(const struct fanlight_params *params, struct fanlight_window_v1 *proxy)
{
	fanlight_window_v1_set_token(proxy, params->token);
	fanlight_window_v1_set_display(proxy, params->display);
}

void params_send(const struct fanlight_params *params, struct fanlight_window_v1 *proxy)
{
	fanlight_window_v1_set_type(proxy, params->type);
	fanlight_window_v1_set_flags(proxy, params->flags);
	fanlight_window_v1_set_size(proxy, params->width, params->height);
	fanlight_window_v1_set_gravity(proxy, params->gravity);
	fanlight_window_v1_set_position(proxy, params->x, params->y);
	fanlight_window_v1_set_margins(proxy, millionths(params->horizontal_margin),
	                               millionths(params->vertical_margin));
	fanlight_window_v1_set_layout_direction(proxy, params->layout_direction);
	fanlight_window_v1_set_alpha(proxy, millionths(params->alpha));
	fanlight_window_v1_set_dim_amount(proxy, millionths(params->dim_amount));
	fanlight_window_v1_set_soft_input_mode(proxy, params->soft_input);
	fanlight_window_v1_set_hide_overlays(proxy, params->hide_overlays);
}
