"""AT-SPI's numbers for roles and states, and Playwright's names for the roles."""

from enum import IntEnum, IntFlag


class State(IntFlag):
    ACTIVE = 1 << 1
    CHECKED = 1 << 4
    EDITABLE = 1 << 7
    ENABLED = 1 << 8
    EXPANDED = 1 << 10
    FOCUSED = 1 << 12
    PRESSED = 1 << 20
    SELECTED = 1 << 23
    SENSITIVE = 1 << 24
    SHOWING = 1 << 25
    VISIBLE = 1 << 30
    MANAGES_DESCENDANTS = 1 << 31
    READ_ONLY = 1 << 43


class Kind(IntEnum):
    """The AT-SPI roles that need more than a new name."""

    ALERT = 2
    COMBO_BOX = 11
    FILLER = 20
    LABEL = 29
    LIST = 31
    LIST_ITEM = 32
    MENU = 33
    MENU_BAR = 34
    MENU_ITEM = 35
    PAGE_TAB = 37
    PANEL = 39
    POPUP_MENU = 41
    SCROLL_PANE = 49
    TERMINAL = 60
    VIEWPORT = 68
    WINDOW = 69
    DOCUMENT_WEB = 95
    STATIC = 116


_KINDS = {
    "alert": [2, 101, 102], "application": [75], "article": [109], "banner": [71],
    "blockquote": [105], "button": [43, 62, 129], "caption": [81], "cell": [56], "checkbox": [7],
    "columnheader": [10, 57], "combobox": [11], "contentinfo": [72], "definition": [108, 123],
    "deletion": [125], "dialog": [9, 16, 19, 22], "document": [82, 92, 93, 94, 95, 96],
    "form": [87], "group": [39, 99], "heading": [83], "img": [26, 27], "insertion": [126],
    "link": [88], "list": [31, 121], "listbox": [98], "listitem": [32], "log": [111],
    "marquee": [112], "math": [113], "menu": [33, 41], "menubar": [34], "menuitem": [35],
    "menuitemcheckbox": [8], "menuitemradio": [45], "meter": [103], "paragraph": [73],
    "progressbar": [42], "radio": [44], "region": [110], "row": [90], "rowheader": [47, 58],
    "scrollbar": [48], "separator": [50], "slider": [15, 51], "spinbutton": [52], "status": [54],
    "subscript": [119], "superscript": [120], "switch": [130], "tab": [37], "table": [55],
    "tablist": [38], "term": [122], "textbox": [40, 61, 77, 79], "timer": [115], "toolbar": [63],
    "tooltip": [64], "tree": [65], "treegrid": [66], "treeitem": [91], "window": [23, 69],
}
BY_KIND = {kind: role for role, kinds in _KINDS.items() for kind in kinds}

# The rest come from a web page's own attributes, or from a widget's place in the tree.
ROLES = {*_KINDS, "alertdialog", "code", "complementary", "directory", "emphasis", "feed", "figure",
         "generic", "grid", "gridcell", "main", "navigation", "note", "option", "radiogroup",
         "search", "searchbox", "strong", "tabpanel", "time"}

FIELDS = {"textbox", "searchbox", "spinbutton"}
CONTROLS = FIELDS | {"checkbox", "combobox", "listbox", "meter", "progressbar", "radio", "slider",
                     "switch"}
NAMED_BY_CONTENT = {"button", "cell", "checkbox", "columnheader", "gridcell", "heading", "link",
                    "listitem", "menuitem", "menuitemcheckbox", "menuitemradio", "option", "radio",
                    "row", "rowheader", "switch", "tab", "tooltip", "treeitem"}
SCROLLING = {"document", "grid", "list", "listbox", "table", "tree", "treegrid"}
