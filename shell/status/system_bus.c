#include "shell/status/system_bus.h"

#include "shell/parts/bus.h"
#include "shell/status/battery.h"
#include "shell/status/machine.h"
#include "shell/status/power_card.h"
#include "shell/status/upower.h"

struct system_bus {
	struct shell *shell;
	struct bus bus;
	struct upower *upower; /* NULL if the battery is turned off */
	struct machine *machine;
	void (*offered)(struct shell *shell, enum power_action action);
};

static void handle_charge(void *shell, const struct charge *charge)
{
	battery_set(shell, charge);
}

static void follow_battery(struct system_bus *system, bool wanted)
{
	if (wanted && !system->upower) {
		system->upower = upower_create(system->bus.connection, handle_charge, system->shell);
		bus_wake(&system->bus);
	} else if (!wanted && system->upower) {
		g_clear_pointer(&system->upower, upower_destroy);
		battery_set(system->shell, &(struct charge){0});
	}
}

static void disconnect(void *data)
{
	struct system_bus *system = data;
	system->shell->system_bus = NULL;
	follow_battery(system, false);
	g_clear_pointer(&system->machine, machine_destroy);
	bus_close(&system->bus);
	g_free(system);
}

static void handle_offered(void *data, enum power_action action)
{
	const struct system_bus *system = data;
	system->offered(system->shell, action);
}

static void handle_refused(void *data, enum power_action action, const char *reason)
{
	power_card_report(((struct system_bus *)data)->shell, action, reason);
}

/* NULL if there is no such bus, or this session must leave it alone. */
static struct system_bus *reach(struct shell *shell)
{
	static const struct machine_listener listener = {handle_offered, handle_refused};
	if (shell->system_bus || !(shell->features & FANLIGHT_SHELL_V1_FEATURE_SYSTEM_BUS)) {
		return shell->system_bus;
	}
	struct system_bus *system = g_new0(struct system_bus, 1);
	system->shell = shell;
	if (!bus_open_system(&system->bus, shell->app, disconnect, system)) {
		disconnect(system);
		return NULL;
	}
	shell->system_bus = system;
	system->machine = machine_create(system->bus.connection, &listener, system);
	follow_battery(system, shell->features & FANLIGHT_SHELL_V1_FEATURE_BATTERY);
	return system;
}

void system_bus_configure(struct shell *shell, uint32_t features)
{
	bool battery = features & FANLIGHT_SHELL_V1_FEATURE_BATTERY;
	struct system_bus *system = battery ? reach(shell) : shell->system_bus;
	if (system && features) {
		follow_battery(system, battery);
	} else if (system) {
		disconnect(system);
	}
}

void system_bus_ask(struct shell *shell,
                    void (*offered)(struct shell *shell, enum power_action action))
{
	struct system_bus *system = reach(shell);
	if (system) {
		system->offered = offered;
		machine_ask(system->machine);
		bus_wake(&system->bus);
	}
}

void system_bus_act(struct shell *shell, enum power_action action)
{
	struct system_bus *system = reach(shell);
	if (system) {
		machine_act(system->machine, action);
		bus_wake(&system->bus);
	} else {
		power_card_report(shell, action, _("The system bus has gone."));
	}
}
