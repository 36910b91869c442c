#include "policy/model/change.h"

void change_mark(struct policy *policy, struct change *change, uint32_t what)
{
	if (list_empty(&change->link)) {
		list_append(&policy->changes, &change->link);
	}
	change->what |= what;
}
