/*
 * What the shell and fanlight-picture agree on. The command is
 *
 *     fanlight-picture FILE WIDTH HEIGHT MAX_SIDE cover|fit
 *
 * It writes WIDTH by HEIGHT pixels of premultiplied ARGB to ORDER_PIXELS_FD and exits 0, or prints
 * why it cannot and exits 1. MAX_SIDE bounds the file's own pixels.
 */
#pragma once

#define ORDER_PROGRAM "fanlight-picture"
#define ORDER_PIXELS_FD 3

#define ORDER_MAX_FILE_MIB 64
#define ORDER_MAX_SIDE 16384
#define ORDER_MAX_MEGAPIXELS 100
#define ORDER_MAX_SECONDS 30
