#include "client/atspi/atspi.h"

#include <atk-bridge.h>

#include "client/atspi/meaning.h"
#include "client/atspi/mirror.h"
#include "client/atspi/pump.h"

/* ATK asks for these through functions that take no argument. */
static struct {
	struct node *top;
	AtkKeySnoopFunc key_listener;
	void *key_data;

	struct fanlight_app *app;
	struct mirror *mirror;
	struct pump *pump;
	bool locked;
} module;

static AtkObject *get_root(void)
{
	return &module.top->object;
}

static const char *get_toolkit_name(void)
{
	return "Fanlight";
}

static const char *get_toolkit_version(void)
{
	return FANLIGHT_VERSION;
}

/* The bridge is the only one to listen. */
static guint add_key_listener(AtkKeySnoopFunc listener, void *data)
{
	module.key_listener = listener;
	module.key_data = data;
	return 1;
}

static void remove_key_listener(guint id)
{
	module.key_listener = NULL;
}

static void set_up_atk(const struct fanlight_app *app)
{
	module.top = node_create(NODE_PLAIN, ATK_ROLE_APPLICATION);
	module.top->object.name = g_strdup(app->id);
	AtkUtilClass *util = g_type_class_ref(ATK_TYPE_UTIL);
	util->get_root = get_root;
	util->get_toolkit_name = get_toolkit_name;
	util->get_toolkit_version = get_toolkit_version;
	util->add_key_event_listener = add_key_listener;
	util->remove_key_event_listener = remove_key_listener;
}

/*
 * On Wayland a screen reader hears of keys from the app that gets them, to echo them and for its
 * commands. It could swallow those that are meant for a guarded window, so it is not given these.
 */
static bool offer_key(const struct root *root, const struct observed_key *key)
{
	if (!module.key_listener || module.locked || meaning_window_is_guarded(root)) {
		return false;
	}
	g_autofree char *text = g_strdup(key->text);
	AtkKeyEventStruct event = {
		.type = key->pressed ? ATK_KEY_EVENT_PRESS : ATK_KEY_EVENT_RELEASE,
		.state = key->modifiers,
		.keyval = key->keysym,
		.length = (int)strlen(text),
		.string = text,
		.keycode = (guint16)key->keycode,
		.timestamp = key->time,
	};
	return module.key_listener(&event, module.key_data);
}

static void end_turn(void)
{
	mirror_update(module.mirror, module.locked);
	pump_arm(module.pump);
}

static bool start(struct fanlight_app *app)
{
	static const struct observer observer = {end_turn, offer_key};
	if (!module.top) {
		set_up_atk(app);
	}
	module.pump = pump_create(app);
	if (!module.pump || atk_bridge_adaptor_init(NULL, NULL) != 0) {
		g_clear_pointer(&module.pump, pump_destroy);
		return false;
	}
	module.mirror = mirror_create(app, module.top);
	module.app = app;
	app->observer = &observer;
	return true;
}

static void stop(void)
{
	module.app->observer = NULL;
	g_clear_pointer(&module.mirror, mirror_destroy);
	atk_bridge_adaptor_cleanup();
	g_clear_pointer(&module.pump, pump_destroy);
}

static void set_locked(bool locked)
{
	module.locked = locked;
}

[[gnu::visibility("default")]]
const struct atspi_module fanlight_atspi_module = {start, stop, set_locked};
