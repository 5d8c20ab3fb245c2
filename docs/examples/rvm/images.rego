package images

default allow := false

allow if count(deny) == 0

deny contains message if {
	some index, container in input.containers
	not strings.any_prefix_match(container.image, data.registries)
	message := sprintf("container %d runs %s", [index + 1, container.image])
}
