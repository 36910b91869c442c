/* The toasts demo. Its buttons are Short, Long, Custom view, Gravity, Flood and Cancel. */
#include "tests/demos/demo.h"

TEST(text_toasts_take_turns_and_report_their_outcomes)
{
	struct process *demo = demo_start("toasts", "*Toasts");
	ctl_key("Return Tab Return");
	AWAIT_TEXT(ctl_toasts(), "*A short toast A long toast");
	demo_says(demo, "Short: Showing");
	ctl_advance(2000);
	demo_says(demo, "Short: Its time is up");
	demo_says(demo, "Long: Showing");
	ctl_advance(3499);
	ASSERT_TOASTS("*A long toast");

	demo_press("Tab", 4);
	ctl_key("Return");
	demo_says(demo, "Long: Cancelled");
	AWAIT_TEXT(ctl_toasts(), "");
	demo_stop(demo);
}

TEST(the_app_draws_a_custom_toast_and_one_with_a_gravity)
{
	struct process *demo = demo_start("toasts", "*Toasts");
	ctl_key("Tab Tab Return");
	AWAIT_TEXT(demo_types(), "toast *base_application");
	struct fanlight_frame toast = ctl_box(demo_top_window());
	ck_assert_int_eq(toast.y + toast.height, 720 - 64);
	ASSERT_PIXEL(toast.x + 10, toast.y + toast.height / 2, ACCENT);
	ctl_advance(3500);
	demo_says(demo, "Custom view: Its time is up");

	ctl_key("Tab Return");
	AWAIT_TEXT(demo_types(), "toast *base_application");
	ASSERT_FIELD(demo_top_window(), "frame/y", "48");
	demo_stop(demo);
}

TEST(a_flood_queues_fifty_and_cancel_takes_them_back)
{
	struct process *demo = demo_start("toasts", "*Toasts");
	demo_press("Tab", 4);
	ctl_key("Return");
	demo_says(demo, "Flood: 50 queued, 10 refused");
	ck_assert_uint_eq(json_object_array_length(ctl("{'command': 'toasts'}")), 50);
	ctl_key("Tab Return");
	AWAIT_TEXT(ctl_toasts(), "");
	demo_stop(demo);
}
