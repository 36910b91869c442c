/*
 * Preloaded into the compositor, this stands in for what no card of QEMU's has: a built-in panel,
 * gamma tables and GPU resets. It lies between wlroots and the drivers' libraries.
 */
#include <EGL/egl.h>
#include <GLES2/gl2.h>
#include <GLES2/gl2ext.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <xf86drmMode.h>

#define GAMMA_SIZE 256
#define GAMMA_FILE "/tmp/white" /* gets the last entry of each table that is set */
#define RESET_FILE "/tmp/reset-gpu" /* making it loses the context that draws next */

#define REAL(function) (__extension__(typeof(&(function))) dlsym(RTLD_NEXT, #function))

__attribute__((constructor)) static void spare_children(void)
{
	unsetenv("LD_PRELOAD");
}

drmModeConnector *drmModeGetConnector(int fd, uint32_t id)
{
	drmModeConnector *connector = REAL(drmModeGetConnector)(fd, id);
	if (connector && connector->connector_type_id == 1) {
		connector->connector_type = DRM_MODE_CONNECTOR_eDP;
	}
	return connector;
}

drmModeCrtc *drmModeGetCrtc(int fd, uint32_t id)
{
	drmModeCrtc *crtc = REAL(drmModeGetCrtc)(fd, id);
	if (crtc) {
		crtc->gamma_size = GAMMA_SIZE;
	}
	return crtc;
}

int drmModeCrtcSetGamma(int fd, uint32_t id, uint32_t size, const uint16_t *red,
                        const uint16_t *green, const uint16_t *blue)
{
	FILE *file = fopen(GAMMA_FILE, "we");
	if (!file) {
		return -1;
	}
	fprintf(file, "%02x%02x%02x\n", red[size - 1] >> 8, green[size - 1] >> 8, blue[size - 1] >> 8);
	return fclose(file);
}

static GLenum get_reset_status(void)
{
	static EGLContext lost;
	EGLContext current = REAL(eglGetCurrentContext)();
	if (unlink(RESET_FILE) == 0) {
		lost = current;
	}
	return current == lost ? GL_UNKNOWN_CONTEXT_RESET_KHR : GL_NO_ERROR;
}

__eglMustCastToProperFunctionPointerType eglGetProcAddress(const char *name)
{
	if (strcmp(name, "glGetGraphicsResetStatusKHR") == 0) {
		return (__eglMustCastToProperFunctionPointerType)get_reset_status;
	}
	return REAL(eglGetProcAddress)(name);
}
