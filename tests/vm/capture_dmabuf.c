/* Captures the first output into a dmabuf with wlr-screencopy, and prints it as a PPM picture. */
#include <err.h>
#include <fcntl.h>
#include <gbm.h>
#include <stdio.h>
#include <string.h>
#include <wayland-client.h>

#include "linux-dmabuf-v1-client-protocol.h"
#include "wlr-screencopy-unstable-v1-client-protocol.h"

struct capture {
	struct wl_output *output;
	struct zwp_linux_dmabuf_v1 *dmabuf;
	struct zwlr_screencopy_manager_v1 *screencopy;
	uint32_t format, width, height;
	bool ready;
};

static void handle_global(void *data, struct wl_registry *registry, uint32_t name,
                          const char *interface, uint32_t version)
{
	struct capture *capture = data;
	if (strcmp(interface, wl_output_interface.name) == 0 && !capture->output) {
		capture->output = wl_registry_bind(registry, name, &wl_output_interface, 1);
	} else if (strcmp(interface, zwp_linux_dmabuf_v1_interface.name) == 0) {
		capture->dmabuf = wl_registry_bind(registry, name, &zwp_linux_dmabuf_v1_interface, 3);
	} else if (strcmp(interface, zwlr_screencopy_manager_v1_interface.name) == 0) {
		capture->screencopy =
			wl_registry_bind(registry, name, &zwlr_screencopy_manager_v1_interface, 3);
	}
}

static void handle_global_remove(void *data, struct wl_registry *registry, uint32_t name)
{
}

static int handle_frame(const void *implementation, void *frame, uint32_t opcode,
                        const struct wl_message *event, union wl_argument *arguments)
{
	struct capture *capture = wl_proxy_get_user_data(frame);
	if (strcmp(event->name, "linux_dmabuf") == 0) {
		capture->format = arguments[0].u;
		capture->width = arguments[1].u;
		capture->height = arguments[2].u;
	} else if (strcmp(event->name, "failed") == 0) {
		errx(1, "the capture failed");
	}
	capture->ready |= strcmp(event->name, "ready") == 0;
	return 0;
}

static struct wl_buffer *share(const struct capture *capture, struct gbm_bo *bo)
{
	struct zwp_linux_buffer_params_v1 *params = zwp_linux_dmabuf_v1_create_params(capture->dmabuf);
	uint64_t modifier = gbm_bo_get_modifier(bo);
	zwp_linux_buffer_params_v1_add(params, gbm_bo_get_fd(bo), 0, gbm_bo_get_offset(bo, 0),
	                               gbm_bo_get_stride(bo), modifier >> 32, (uint32_t)modifier);
	return zwp_linux_buffer_params_v1_create_immed(params, capture->width, capture->height,
	                                               capture->format, 0);
}

static void print(struct gbm_bo *bo)
{
	uint32_t width = gbm_bo_get_width(bo), height = gbm_bo_get_height(bo), stride = 0;
	void *mapping = NULL;
	const uint8_t *pixels =
		gbm_bo_map(bo, 0, 0, width, height, GBM_BO_TRANSFER_READ, &stride, &mapping);
	if (!pixels) {
		err(1, "cannot map the buffer");
	}
	printf("P6\n%u %u\n255\n", width, height);
	for (size_t y = 0; y < height; y++) {
		for (size_t x = 0; x < width; x++) {
			for (int channel = 2; channel >= 0; channel--) {
				putchar_unlocked(pixels[y * stride + 4 * x + channel]);
			}
		}
	}
	gbm_bo_unmap(bo, mapping);
}

int main(void)
{
	static const struct wl_registry_listener listener = {handle_global, handle_global_remove};
	struct capture capture = {0};
	struct wl_display *display = wl_display_connect(NULL);
	struct gbm_device *device = gbm_create_device(open("/dev/dri/card0", O_RDWR | O_CLOEXEC));
	if (!display || !device) {
		err(1, "cannot open the display and the card");
	}
	wl_registry_add_listener(wl_display_get_registry(display), &listener, &capture);
	wl_display_roundtrip(display);
	if (!capture.output || !capture.dmabuf || !capture.screencopy) {
		errx(1, "the compositor lacks an output, linux-dmabuf or screencopy");
	}

	struct zwlr_screencopy_frame_v1 *frame =
		zwlr_screencopy_manager_v1_capture_output(capture.screencopy, false, capture.output);
	wl_proxy_add_dispatcher((struct wl_proxy *)frame, handle_frame, NULL, &capture);
	wl_display_roundtrip(display);
	if (capture.format != GBM_FORMAT_XRGB8888) {
		errx(1, "the format on offer is %#x", capture.format);
	}
	struct gbm_bo *bo = gbm_bo_create(device, capture.width, capture.height, capture.format,
	                                  GBM_BO_USE_RENDERING | GBM_BO_USE_LINEAR);
	if (!bo) {
		err(1, "cannot make a buffer");
	}
	zwlr_screencopy_frame_v1_copy(frame, share(&capture, bo));
	while (!capture.ready) {
		if (wl_display_dispatch(display) < 0) {
			err(1, "the connection has ended");
		}
	}
	print(bo);
	return 0;
}
