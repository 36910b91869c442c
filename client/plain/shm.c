#include "client/plain/shm.h"

#include <errno.h>
#include <sys/mman.h>
#include <unistd.h>

#define PIXEL_SIZE 4

bool plain_shm_buffer_init(struct plain_shm_buffer *buffer, struct wl_shm *shm, int32_t width,
                           int32_t height)
{
	*buffer = (struct plain_shm_buffer){0};
	if (width <= 0 || height <= 0 || width > INT32_MAX / PIXEL_SIZE / height) {
		errno = EINVAL;
		return false;
	}
	int32_t size = width * height * PIXEL_SIZE;
	int fd = memfd_create("fanlight-buffer", MFD_CLOEXEC);
	if (fd < 0) {
		return false;
	}
	void *pixels = MAP_FAILED;
	if (ftruncate(fd, size) == 0) {
		pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	}
	if (pixels != MAP_FAILED) {
		struct wl_shm_pool *pool = wl_shm_create_pool(shm, fd, size);
		*buffer = (struct plain_shm_buffer){.pixels = pixels, .width = width, .height = height};
		buffer->buffer = wl_shm_pool_create_buffer(pool, 0, width, height, width * PIXEL_SIZE,
		                                           WL_SHM_FORMAT_ARGB8888);
		wl_shm_pool_destroy(pool);
	}
	close(fd);
	return pixels != MAP_FAILED;
}

static size_t pixel_count(const struct plain_shm_buffer *buffer)
{
	return (size_t)buffer->width * buffer->height;
}

void plain_shm_buffer_fill(struct plain_shm_buffer *buffer, uint32_t argb)
{
	size_t count = pixel_count(buffer);
	for (size_t i = 0; i < count; i++) {
		buffer->pixels[i] = argb;
	}
}

void plain_shm_buffer_attach(const struct plain_shm_buffer *buffer, struct wl_surface *surface)
{
	wl_surface_attach(surface, buffer->buffer, 0, 0);
	wl_surface_damage_buffer(surface, 0, 0, buffer->width, buffer->height);
}

void plain_shm_buffer_finish(struct plain_shm_buffer *buffer)
{
	if (buffer->pixels) {
		wl_buffer_destroy(buffer->buffer);
		munmap(buffer->pixels, pixel_count(buffer) * PIXEL_SIZE);
	}
	*buffer = (struct plain_shm_buffer){0};
}
