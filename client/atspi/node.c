#include "client/atspi/node.h"

#include "client/atspi/field.h"

static GObjectClass *parent_class;

static struct node *node_of(void *object)
{
	return object;
}

static int count_children(AtkObject *object)
{
	return (int)node_of(object)->children->len;
}

static AtkObject *ref_child(AtkObject *object, int index)
{
	const GPtrArray *children = node_of(object)->children;
	return (guint)index < children->len ? g_object_ref(children->pdata[index]) : NULL;
}

static int get_index(AtkObject *object)
{
	const struct node *parent = node_of(object->accessible_parent);
	guint index = 0;
	return parent && g_ptr_array_find(parent->children, object, &index) ? (int)index : -1;
}

static AtkStateSet *ref_states(AtkObject *object)
{
	AtkStateSet *set = atk_state_set_new();
	for (AtkStateType state = 0; state < ATK_STATE_LAST_DEFINED; state++) {
		if (node_of(object)->states >> state & 1) {
			atk_state_set_add_state(set, state);
		}
	}
	return set;
}

static void finalize(GObject *object)
{
	g_ptr_array_unref(node_of(object)->children);
	g_free(node_of(object)->text);
	parent_class->finalize(object);
}

static void init_class(void *pointer, void *data)
{
	AtkObjectClass *class = pointer;
	parent_class = g_type_class_peek_parent(class);
	class->parent.finalize = finalize;
	class->get_n_children = count_children;
	class->ref_child = ref_child;
	class->get_index_in_parent = get_index;
	class->ref_state_set = ref_states;
}

static void get_extents(AtkComponent *component, int *x, int *y, int *width, int *height,
                        AtkCoordType origin)
{
	const struct node *node = node_of(component), *parent = node_of(node->object.accessible_parent);
	*x = node->bounds.x;
	*y = node->bounds.y;
	*width = node->bounds.width;
	*height = node->bounds.height;
	if (origin == ATK_XY_SCREEN) {
		*x += node->window.x;
		*y += node->window.y;
	} else if (origin == ATK_XY_PARENT && parent) {
		*x += node->window.x - parent->window.x - parent->bounds.x;
		*y += node->window.y - parent->window.y - parent->bounds.y;
	}
}

static gboolean wish(struct node *node, enum node_wish what)
{
	node->wishes |= node->allowed & what;
	return (node->allowed & what) != 0;
}

static gboolean grab_focus(AtkComponent *component)
{
	return wish(node_of(component), NODE_WISH_FOCUS);
}

static void init_component(void *pointer, void *data)
{
	AtkComponentIface *interface = pointer;
	interface->get_extents = get_extents;
	interface->grab_focus = grab_focus;
}

static int count_actions(AtkAction *action)
{
	return (node_of(action)->allowed & NODE_WISH_CLICK) != 0;
}

static const char *get_action_name(AtkAction *action, int index)
{
	return index == 0 && count_actions(action) ? "click" : NULL;
}

static gboolean do_action(AtkAction *action, int index)
{
	return index == 0 && wish(node_of(action), NODE_WISH_CLICK);
}

static void init_action(void *pointer, void *data)
{
	AtkActionIface *interface = pointer;
	interface->get_n_actions = count_actions;
	interface->get_name = get_action_name;
	interface->do_action = do_action;
}

static gboolean is_child_selected(AtkSelection *list, int index)
{
	const GPtrArray *children = node_of(list)->children;
	return (guint)index < children->len &&
	       (node_of(children->pdata[index])->states & NODE_STATE(SELECTED));
}

static int count_selected(AtkSelection *list)
{
	int count = 0;
	for (int i = 0; i < count_children(ATK_OBJECT(list)); i++) {
		count += is_child_selected(list, i);
	}
	return count;
}

static AtkObject *ref_selected(AtkSelection *list, int index)
{
	for (int i = 0, seen = 0; i < count_children(ATK_OBJECT(list)); i++) {
		if (is_child_selected(list, i) && seen++ == index) {
			return ref_child(ATK_OBJECT(list), i);
		}
	}
	return NULL;
}

static void init_selection(void *pointer, void *data)
{
	AtkSelectionIface *interface = pointer;
	interface->is_child_selected = is_child_selected;
	interface->get_selection_count = count_selected;
	interface->ref_selection = ref_selected;
}

static char *get_text(AtkText *field, int start, int end)
{
	return field_cut(node_of(field)->text, start, end);
}

static void init_text(void *pointer, void *data)
{
	AtkTextIface *interface = pointer;
	interface->get_text = get_text;
	field_init_interface(interface);
}

static GType derive(GType parent, const char *name, GClassInitFunc init)
{
	return g_type_register_static_simple(parent, name, sizeof(AtkObjectClass), init,
	                                     sizeof(struct node), NULL, 0);
}

static GType implement(GType type, GType interface, GInterfaceInitFunc init)
{
	g_type_add_interface_static(type, interface, &(GInterfaceInfo){.interface_init = init});
	return type;
}

static GType type_of(enum node_kind kind)
{
	static GType types[NODE_FIELD + 1];
	if (!types[NODE_PLAIN]) {
		GType plain = derive(ATK_TYPE_OBJECT, "FanlightNode", init_class);
		implement(plain, ATK_TYPE_COMPONENT, init_component);
		types[NODE_PLAIN] = implement(plain, ATK_TYPE_ACTION, init_action);
		types[NODE_WINDOW] = implement(derive(plain, "FanlightFrame", NULL), ATK_TYPE_WINDOW, NULL);
		types[NODE_LIST] =
			implement(derive(plain, "FanlightList", NULL), ATK_TYPE_SELECTION, init_selection);
		types[NODE_FIELD] =
			implement(derive(plain, "FanlightField", NULL), ATK_TYPE_TEXT, init_text);
	}
	return types[kind];
}

struct node *node_create(enum node_kind kind, AtkRole role)
{
	struct node *node = g_object_new(type_of(kind), NULL);
	node->object.role = role;
	node->children = g_ptr_array_new_with_free_func(g_object_unref);
	node->text = g_strdup("");
	return node;
}

void node_set_states(struct node *node, uint64_t states)
{
	uint64_t changed = node->states ^ states;
	node->states = states;
	for (AtkStateType state = 0; state < ATK_STATE_LAST_DEFINED; state++) {
		if (changed >> state & 1) {
			atk_object_notify_state_change(&node->object, state, (gboolean)(states >> state & 1));
		}
	}
}

/* A listener applies each signal to its own copy of the list, so they go one step at a time. */
void node_set_children(struct node *node, GPtrArray *children)
{
	GPtrArray *known = node->children;
	for (guint i = known->len; i-- > 0;) {
		if (!g_ptr_array_find(children, known->pdata[i], NULL)) {
			g_autoptr(AtkObject) child = g_ptr_array_steal_index(known, i);
			g_signal_emit_by_name(node, "children-changed::remove", i, child);
		}
	}
	for (guint i = 0, from = 0; i < children->len; i++) {
		AtkObject *child = children->pdata[i];
		if (i < known->len && known->pdata[i] == child) {
			continue;
		}
		if (g_ptr_array_find(known, child, &from)) {
			g_ptr_array_remove_index(known, from);
			g_signal_emit_by_name(node, "children-changed::remove", from, child);
		}
		g_ptr_array_insert(known, (int)i, g_object_ref(child));
		g_signal_emit_by_name(node, "children-changed::add", i, child);
	}
	g_ptr_array_unref(children);
}

void node_retire(struct node *node)
{
	node->allowed = 0;
	node->states = 0;
	node_set_states(node, NODE_STATE(DEFUNCT));
	g_ptr_array_set_size(node->children, 0);
	g_clear_object(&node->object.accessible_parent);
	/* What it said must not be read on from behind the keyguard. */
	g_clear_pointer(&node->object.name, g_free);
	g_clear_pointer(&node->object.description, g_free);
	*node->text = '\0';
	g_object_unref(node);
}
