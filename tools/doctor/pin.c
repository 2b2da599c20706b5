// SPDX-License-Identifier: GPL-2.0
/* A GPIO, through the character device itself, since libgpiod 1 and 2 have no call in common */

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>

#include "lib/file.h"
#include "pin.h"

/* Makes a request of the controller's device. Fails if it has none, or one for each bank. */
static int controller_ioctl(const struct tree_node *controller, unsigned int request, void *data)
{
	char *bus __free(text) = system_path("/sys/bus/gpio"), *device __free(text) = NULL;
	char *path __free(text) = system_path("/dev/");
	int fd __free(descriptor) = -1;

	if (find_on_bus(bus, controller, &device) != 1)
		return -ENODEV;
	append(&path, "%s", base_name(device));
	fd = open(path, O_RDWR | O_CLOEXEC);
	return fd < 0 || ioctl(fd, request, data) ? -errno : 0;
}

/* Returns the name of the GPIO's user, to be freed: "" if it has none, and NULL on an error. */
char *gpio_consumer(const struct tree_node *controller, int gpio)
{
	struct gpio_v2_line_info info = { .offset = gpio };

	errno = -controller_ioctl(controller, GPIO_V2_GET_LINEINFO_IOCTL, &info);
	if (errno)
		return NULL;
	return format("%.*s", GPIO_MAX_NAME_SIZE,
		      !(info.flags & GPIO_V2_LINE_FLAG_USED) ? "" :
		      *info.consumer ? info.consumer : "the kernel");
}

static struct gpio_v2_line_config config_for(enum pin_mode mode)
{
	static const uint64_t flags[] = {
		[PULLED_UP] = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_UP,
		[PULLED_DOWN] = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN,
		[FLOATING] = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_DISABLED,
		[DRIVEN_LOW] = GPIO_V2_LINE_FLAG_OUTPUT | GPIO_V2_LINE_FLAG_BIAS_DISABLED,
		[DRIVEN_HIGH] = GPIO_V2_LINE_FLAG_OUTPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_UP,
	};
	struct gpio_v2_line_config config = { .flags = flags[mode] };

	if (mode == DRIVEN_HIGH)
		config.attrs[config.num_attrs++] = (struct gpio_v2_line_config_attribute){
			.attr = { .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = 1 }, .mask = 1
		};
	return config;
}

/* Returns a pin that is pulled up, or a negative errno. */
int pin_request(const struct wire *wire)
{
	struct gpio_v2_line_request request = {
		.offsets = { wire->gpio },
		.consumer = "vklcd doctor",
		.config = config_for(PULLED_UP),
		.num_lines = 1,
	};

	return controller_ioctl(wire->controller, GPIO_V2_GET_LINE_IOCTL, &request) ?: request.fd;
}

static void pin_ioctl(int pin, unsigned int request, void *argument)
{
	if (ioctl(pin, request, argument))
		die("the GPIO controller fails: %s", strerror(errno));
}

void pin_set_mode(int pin, enum pin_mode mode)
{
	struct gpio_v2_line_config config = config_for(mode);

	pin_ioctl(pin, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config);
}

void pin_write(int pin, bool level)
{
	struct gpio_v2_line_values values = { .bits = level, .mask = 1 };

	pin_ioctl(pin, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
}

bool pin_read(int pin)
{
	struct gpio_v2_line_values values = { .mask = 1 };

	pin_ioctl(pin, GPIO_V2_LINE_GET_VALUES_IOCTL, &values);
	return values.bits;
}
