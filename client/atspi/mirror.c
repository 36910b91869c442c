#include "client/atspi/mirror.h"

#include "client/atspi/field.h"
#include "client/atspi/meaning.h"

#define SHOWN (NODE_STATE(VISIBLE) | NODE_STATE(SHOWING))
#define USABLE (NODE_STATE(ENABLED) | NODE_STATE(SENSITIVE))
#define ATTENDED (NODE_STATE(ACTIVE) | NODE_STATE(FOCUSED))

struct mirror {
	struct fanlight_app *app;
	struct node *top;
	GHashTable *nodes; /* by the root or the view that each stands for */
	struct node *active, *focus; /* or NULL */
};

/* One comparison. Nodes move from `old` to the mirror as they are found to be still there. */
struct pass {
	struct mirror *mirror;
	GHashTable *old;
	GPtrArray *announced, *reselected;

	/* The window that is being walked. */
	const struct root *root;
	struct fanlight_frame frame;
	bool guarded, quiet;
	struct node *focused, *field, *selected;
};

/* Where in its window a view is. */
struct place {
	struct node *parent;
	GPtrArray *siblings;
	bool absorbed, disabled;
};

/*
 * A list refills its rows and a toast its text, and Orca ignores a new name for these. So what says
 * something else is another object.
 */
static bool is_known_by_name(AtkRole role)
{
	return role == ATK_ROLE_LIST_ITEM || role == ATK_ROLE_MENU_ITEM ||
	       role == ATK_ROLE_NOTIFICATION;
}

/* A new node has no states yet. */
static struct node *claim(struct pass *pass, const void *key, struct node *parent,
                          enum node_kind kind, AtkRole role, const char *name)
{
	struct node *node = g_hash_table_lookup(pass->old, key);
	bool renamed = node && !g_str_equal(node->object.name, name);
	if (node && node->object.role == role && node->object.accessible_parent == &parent->object &&
	    !(renamed && is_known_by_name(role))) {
		g_hash_table_remove(pass->old, key);
		if (renamed) {
			atk_object_set_name(&node->object, name);
		}
	} else {
		node = node_create(kind, role);
		node->object.name = g_strdup(name);
		node->object.accessible_parent = g_object_ref(&parent->object);
	}
	node->window = pass->frame;
	g_hash_table_insert(pass->mirror->nodes, (void *)key, node);
	return node;
}

/* The bus hears of a new node as a whole, when that joins its parent. */
static void fill(struct node *node, uint64_t states, GPtrArray *children)
{
	if (node->states) {
		node_set_children(node, children);
		node_set_states(node, states | (node->states & ATTENDED));
		return;
	}
	node->states = states;
	for (guint i = 0; i < children->len; i++) {
		g_ptr_array_add(node->children, g_object_ref(children->pdata[i]));
	}
	g_ptr_array_unref(children);
}

static void set_text(struct node *node, const struct fanlight_view *view)
{
	g_autofree char *before = node->text;
	node->text = meaning_text(view);
	if (node->states) {
		field_announce(&node->object, before, node->text);
	}
}

static void note_attention(struct pass *pass, struct node *node, const struct fanlight_view *view)
{
	AtkRole role = node->object.role;
	const struct node *parent = (struct node *)node->object.accessible_parent;
	if (view == pass->root->tree.focused) {
		pass->focused = node;
	}
	if (role == ATK_ROLE_ENTRY) {
		pass->field = node;
	} else if (role == ATK_ROLE_NOTIFICATION && !node->states && !pass->quiet) {
		g_ptr_array_add(pass->announced, node);
	} else if (role == ATK_ROLE_LIST_ITEM && view->selected) {
		pass->selected = node;
		if (!(node->states & NODE_STATE(SELECTED)) && parent->states && ATK_IS_SELECTION(parent)) {
			g_ptr_array_add(pass->reselected, (void *)parent);
		}
	}
}

static void walk(struct pass *pass, const struct fanlight_view *view, struct place place)
{
	if (view->hidden || (view->role == FANLIGHT_ROLE_IMAGE && !view->label)) {
		return;
	}
	AtkRole role = meaning_role(view);
	bool is_text = role == ATK_ROLE_LABEL || role == ATK_ROLE_HEADING || role == ATK_ROLE_IMAGE;
	struct node *node = NULL;
	place.disabled |= view->disabled;
	if (role != ATK_ROLE_INVALID && !(is_text && place.absorbed)) {
		g_autofree char *name = meaning_name(view, role);
		node = claim(pass, view, place.parent, meaning_kind(role), role, name);
		node->bounds = view->bounds;
		bool usable = view_is_clickable(view) && !place.disabled && !pass->guarded;
		node->allowed = usable ? NODE_WISH_CLICK | NODE_WISH_FOCUS : 0;
		if (role == ATK_ROLE_ENTRY) {
			set_text(node, view);
		}
		note_attention(pass, node, view);
		g_ptr_array_add(place.siblings, node);
		place = (struct place){node, g_ptr_array_new(), meaning_absorbs_text(role), place.disabled};
	}
	const struct fanlight_view *child;
	view_each_child (child, view) {
		walk(pass, child, place);
	}
	if (node) {
		fill(node, SHOWN | (place.disabled ? 0 : USABLE) | meaning_states(view, role),
		     place.siblings);
	}
}

static struct node *walk_window(struct pass *pass, const struct root *root, bool locked)
{
	const struct fanlight_view *top = root->tree.top;
	AtkRole role = meaning_window_role(root);
	const char *name = top->label ? top->label : top->title ? top->title : "";
	pass->root = root;
	pass->frame = root->window ? fanlight_window_get_frame(root->window) : top->bounds;
	pass->guarded = locked || meaning_window_is_guarded(root);
	pass->focused = pass->field = pass->selected = NULL;
	struct node *window = claim(pass, root, pass->mirror->top, NODE_WINDOW, role, name);
	window->bounds = top->bounds;
	/* The notifications that a dialog opens with are no news. */
	pass->quiet = !window->states && role != ATK_ROLE_FRAME;
	if (role == ATK_ROLE_ALERT && !window->states) {
		window->object.description = meaning_text(top);
	}
	GPtrArray *children = g_ptr_array_new();
	walk(pass, top, (struct place){window, children, .absorbed = role == ATK_ROLE_ALERT});
	fill(window, SHOWN | USABLE, children);
	return window;
}

static void set_attention(struct node *node, uint64_t state, bool on)
{
	if (node) {
		node_set_states(node, on ? node->states | state : node->states & ~state);
	}
	if (node && state == NODE_STATE(ACTIVE)) {
		g_signal_emit_by_name(node, on ? "activate" : "deactivate");
	}
}

static void attend(struct mirror *mirror, struct node *active, struct node *focus)
{
	if (focus != mirror->focus) {
		set_attention(mirror->focus, NODE_STATE(FOCUSED), false);
	}
	if (active != mirror->active) {
		set_attention(mirror->active, NODE_STATE(ACTIVE), false);
		set_attention(active, NODE_STATE(ACTIVE), true);
	}
	set_attention(focus, NODE_STATE(FOCUSED), true);
	mirror->active = active;
	mirror->focus = focus;
}

/*
 * A window that never has the keyboard and yet has a selected item, as the switcher does, is worked
 * by the compositor's keys. It is where the user is, whichever window has the keyboard.
 */
static void walk_windows(struct pass *pass, bool locked)
{
	struct node *active = NULL, *focus = NULL;
	bool steered = false;
	GPtrArray *windows = g_ptr_array_new();
	const struct root *root;
	wl_list_for_each_reverse (root, &pass->mirror->app->roots, link) {
		if (!meaning_window_shows(root)) {
			continue;
		}
		struct node *window = walk_window(pass, root, locked);
		g_ptr_array_add(windows, window);
		bool steers = pass->selected && (root->params.flags & FANLIGHT_FLAG_NOT_FOCUSABLE);
		if (steers || (root->tree.has_keyboard && !steered)) {
			steered = steers;
			active = window;
			focus = pass->focused ? pass->focused : pass->field ? pass->field : pass->selected;
		}
	}
	node_set_children(pass->mirror->top, windows);
	attend(pass->mirror, active, focus);
}

static void retire_all(GHashTable *nodes)
{
	g_autoptr(GList) all = g_hash_table_get_values(nodes);
	for (const GList *item = all; item; item = item->next) {
		node_retire(item->data);
	}
	g_hash_table_unref(nodes);
}

/* The view's memory is still there, but since the last pass anything may have become of it. */
static void grant_wishes(void *key, void *value, void *locked)
{
	struct node *node = value;
	uint32_t wishes = node->wishes;
	node->wishes = 0;
	if (!wishes || *(bool *)locked) {
		return;
	}
	struct fanlight_view *view = key;
	const struct fanlight_view *top = view;
	while (!top->object.dead && !top->hidden && !top->disabled && top->parent) {
		top = top->parent;
	}
	const struct root *root = NULL;
	root = top->tree && !top->disabled ? wl_container_of(top->tree, root, tree) : NULL;
	if (!root || !meaning_window_shows(root) || meaning_window_is_guarded(root)) {
		return;
	}
	if (wishes & NODE_WISH_FOCUS) {
		fanlight_view_focus(view);
	}
	if (wishes & NODE_WISH_CLICK) {
		fanlight_private_click(view);
	}
}

void mirror_update(struct mirror *mirror, bool locked)
{
	g_hash_table_foreach(mirror->nodes, grant_wishes, &locked);
	g_autoptr(GPtrArray) announced = g_ptr_array_new();
	g_autoptr(GPtrArray) reselected = g_ptr_array_new();
	struct pass pass = {mirror, mirror->nodes, .announced = announced, .reselected = reselected};
	mirror->nodes = g_hash_table_new(NULL, NULL);
	walk_windows(&pass, locked);
	for (guint i = 0; i < reselected->len; i++) {
		g_signal_emit_by_name(reselected->pdata[i], "selection-changed");
	}
	for (guint i = 0; i < announced->len; i++) {
		atk_object_notify_state_change(announced->pdata[i], ATK_STATE_SHOWING, true);
	}
	retire_all(pass.old);
}

struct mirror *mirror_create(struct fanlight_app *app, struct node *top)
{
	struct mirror *mirror = g_new(struct mirror, 1);
	*mirror = (struct mirror){app, top, .nodes = g_hash_table_new(NULL, NULL)};
	return mirror;
}

void mirror_destroy(struct mirror *mirror)
{
	node_set_children(mirror->top, g_ptr_array_new());
	retire_all(mirror->nodes);
	g_free(mirror);
}
