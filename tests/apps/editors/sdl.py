"""Usage: sdl.py NAME RRGGBB. An editor of one line in SDL 2, which has no widgets."""
# mypy: disable-error-code="import"

import ctypes
import sys
from collections.abc import Callable

import sdl2
from sdl2 import sdlttf

# The bindings in Debian 12 lack the primary selection.
library = ctypes.CDLL("libSDL2-2.0.so.0")
library.SDL_GetPrimarySelectionText.restype = ctypes.c_char_p


def paste(read: Callable[[], bytes]) -> bytes:
    """SDL gives the other program a few milliseconds to answer, too few on a busy machine."""
    return next(filter(None, (read() for _ in range(1000))), b"")


name, paper = sys.argv[1:]
if sdl2.SDL_Init(sdl2.SDL_INIT_VIDEO) != 0:
    sys.exit(sdl2.SDL_GetError().decode())
anywhere = sdl2.SDL_WINDOWPOS_UNDEFINED
window = sdl2.SDL_CreateWindow(b"", anywhere, anywhere, 560, 400, sdl2.SDL_WINDOW_RESIZABLE)
renderer = sdl2.SDL_CreateRenderer(window, -1, 0)
if not renderer:
    sys.exit(sdl2.SDL_GetError().decode())
sdlttf.TTF_Init()
font = sdlttf.TTF_OpenFont(b"/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", 14)

text = b""
event = sdl2.SDL_Event()
while sdl2.SDL_WaitEvent(event) and event.type != sdl2.SDL_QUIT:
    if event.type == sdl2.SDL_TEXTINPUT:
        text += event.text.text
    elif event.type == sdl2.SDL_MOUSEBUTTONDOWN and event.button.button == sdl2.SDL_BUTTON_MIDDLE:
        text += paste(library.SDL_GetPrimarySelectionText)
    elif event.type == sdl2.SDL_KEYDOWN and event.key.keysym.mod & sdl2.KMOD_CTRL:
        if event.key.keysym.sym == sdl2.SDLK_a:
            library.SDL_SetPrimarySelectionText(text)
        elif event.key.keysym.sym == sdl2.SDLK_c:
            sdl2.SDL_SetClipboardText(text)
        elif event.key.keysym.sym == sdl2.SDLK_v:
            text += paste(sdl2.SDL_GetClipboardText)
    elif event.type != sdl2.SDL_WINDOWEVENT:
        continue
    sdl2.SDL_SetWindowTitle(window, b"%s[%s]" % (name.encode(), text.strip()))
    sdl2.SDL_SetRenderDrawColor(renderer, *bytes.fromhex(paper), 255)
    sdl2.SDL_RenderClear(renderer)
    if line := sdlttf.TTF_RenderUTF8_Blended(font, text, sdl2.SDL_Color(0, 0, 0)):
        texture = sdl2.SDL_CreateTextureFromSurface(renderer, line)
        sdl2.SDL_RenderCopy(renderer, texture, None, line.contents.clip_rect)
        sdl2.SDL_DestroyTexture(texture)
        sdl2.SDL_FreeSurface(line)
    sdl2.SDL_RenderPresent(renderer)
