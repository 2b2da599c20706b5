// SPDX-License-Identifier: GPL-2.0
/*
 * Provides the driver's extra linedisp callbacks on top of an unpatched kernel linedisp. Its
 * update() callback does not say whether the message or the scroll rate changed, so the sysfs
 * files "message" and "scroll_step_ms" are replaced by wrappers that call first linedisp's own
 * handler and then the driver.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include <line-display.h>

/* line-display.h redirects linedisp_register() to this file, which needs the real function. */
#undef linedisp_register

/**
 * struct adapter - the adapter's state for one line
 * @unpatched_ops: the callbacks given to linedisp; container_of() on them finds the adapter
 * @ops: the driver's callbacks
 * @message: linedisp's original "message" attribute
 * @scroll_step_ms: linedisp's original "scroll_step_ms" attribute
 * @lock: serializes all reads and writes of the two attributes
 */
struct adapter {
	struct unpatched_linedisp_ops unpatched_ops;
	const struct linedisp_ops *ops;
	struct device_attribute *message;
	struct device_attribute *scroll_step_ms;
	/* linedisp has no lock, so two concurrent writers could free the same message twice. */
	struct mutex lock;
};

static struct linedisp *to_line(struct device *dev)
{
	return container_of(dev, struct linedisp, dev);
}

static struct adapter *to_adapter(struct device *dev)
{
	return (struct adapter *)container_of(to_line(dev)->ops, struct adapter, unpatched_ops);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	guard(mutex)(&to_adapter(dev)->lock);

	return sysfs_emit(buf, "%s\n", to_line(dev)->message ?: "");
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct adapter *adapter = to_adapter(dev);
	struct linedisp *line = to_line(dev);
	ssize_t ret;

	guard(mutex)(&adapter->lock);

	ret = adapter->message->store(dev, adapter->message, buf, count);
	if (ret < 0)
		return ret;

	return adapter->ops->set_message(line, line->message ?: "", line->message_len) ?: ret;
}
static DEVICE_ATTR_RW(message);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct adapter *adapter = to_adapter(dev);

	guard(mutex)(&adapter->lock);

	return adapter->scroll_step_ms->show(dev, adapter->scroll_step_ms, buf);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct adapter *adapter = to_adapter(dev);
	ssize_t ret;

	guard(mutex)(&adapter->lock);

	ret = adapter->scroll_step_ms->store(dev, adapter->scroll_step_ms, buf, count);
	if (ret >= 0)
		adapter->ops->set_scroll_rate(to_line(dev));

	return ret;
}
static DEVICE_ATTR_RW(scroll_step_ms);

/*
 * Replace linedisp's sysfs file of the same name with @ours, and return the original attribute
 * in @theirs. @ours needs no cleanup, as linedisp removes the file by name on unregistering.
 */
static int replace_attribute(struct device *dev, struct device_attribute *ours,
			     struct device_attribute **theirs)
{
	for (struct attribute *const *attr = dev->type->groups[0]->attrs; *attr; attr++) {
		if (strcmp((*attr)->name, ours->attr.name))
			continue;

		*theirs = container_of(*attr, struct device_attribute, attr);
		device_remove_file(dev, *theirs);

		return device_create_file(dev, ours);
	}

	return -ENOENT;
}

static int override_attributes(struct linedisp *line, struct adapter *adapter)
{
	const char *text = adapter->ops->get_boot_message(line);
	int ret;

	ret = replace_attribute(&line->dev, &dev_attr_message, &adapter->message);
	if (ret)
		return ret;

	ret = replace_attribute(&line->dev, &dev_attr_scroll_step_ms, &adapter->scroll_step_ms);
	if (ret)
		return ret;

	/* Given an empty write, some versions of linedisp read the byte before the buffer. */
	if (!*text)
		text = "\n";
	ret = message_store(&line->dev, &dev_attr_message, text, strlen(text));

	return ret < 0 ? ret : 0;
}

static void ignore_update(struct linedisp *line)
{
}

static void release_line(struct device *dev)
{
	struct adapter *adapter = to_adapter(dev);

	dev->type->release(dev);
	adapter->ops->release(to_line(dev));
	kfree(adapter);
}

int vklcd_linedisp_register(struct linedisp *line, struct device *parent, unsigned int num_chars,
			    const struct linedisp_ops *ops)
{
	struct adapter *adapter = kzalloc_obj(*adapter);
	int ret = -ENOMEM;

	if (adapter) {
		adapter->unpatched_ops.get_map_type = ops->get_map_type;
		adapter->unpatched_ops.update = ignore_update;
		adapter->ops = ops;
		mutex_init(&adapter->lock);
		ret = linedisp_register(line, parent, num_chars, &adapter->unpatched_ops);
	}
	if (ret) {
		kfree(adapter);
		ops->release(line);
		return ret;
	}

	line->dev.release = release_line;
	ret = override_attributes(line, adapter);
	if (ret)
		linedisp_unregister(line);

	return ret;
}
