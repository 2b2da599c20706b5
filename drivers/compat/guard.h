/* SPDX-License-Identifier: GPL-2.0 */
/*
 * guard() and scoped_guard() for kernels before 6.5, for mutex and spinlock_irqsave only. Some
 * 6.1 stable kernels have a backport, which is overridden, so that all of these kernels run the
 * same code.
 */

#ifndef VKLCD_COMPAT_GUARD_H
#define VKLCD_COMPAT_GUARD_H

/* Include the headers that may use the kernel's own guard() before that macro is redefined. */
#include <linux/clk.h>
#include <linux/debugfs.h>
#include <linux/fs.h>
#include <linux/gpio/driver.h>
#include <linux/input.h>
#include <linux/interrupt.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/regulator/consumer.h>
#include <linux/sched/signal.h>
#include <linux/spi/spi.h>
#include <linux/spinlock.h>
#include <linux/suspend.h>

struct vklcd_held_lock {
	void *lock;
	unsigned long flags;
	bool done;
};

static inline struct vklcd_held_lock vklcd_take_mutex(struct mutex *lock)
{
	mutex_lock(lock);

	return (struct vklcd_held_lock){ .lock = lock };
}

static inline void vklcd_drop_mutex(struct vklcd_held_lock *held)
{
	mutex_unlock(held->lock);
}

static inline struct vklcd_held_lock vklcd_take_spinlock_irqsave(spinlock_t *lock)
{
	struct vklcd_held_lock held = { .lock = lock };

	spin_lock_irqsave(lock, held.flags);

	return held;
}

static inline void vklcd_drop_spinlock_irqsave(struct vklcd_held_lock *held)
{
	spin_unlock_irqrestore(held->lock, held->flags);
}

#define VKLCD_HOLD(kind, name)							\
	struct vklcd_held_lock name __maybe_unused				\
	__attribute__((cleanup(vklcd_drop_##kind))) = vklcd_take_##kind

#undef guard
#define guard(kind) VKLCD_HOLD(kind, __UNIQUE_ID(guard))

#undef scoped_guard
#define scoped_guard(kind, lock) \
	for (VKLCD_HOLD(kind, scope)(lock); !scope.done; scope.done = true)

#endif
