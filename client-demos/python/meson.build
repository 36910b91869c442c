# `meson devenv` runs its command in the build folder, so the demo has the same path there.
python_bubble = custom_target(
	input: 'bubble.py',
	output: 'bubble.py',
	command: ['ln', '-sfr', '@INPUT@', '@OUTPUT@'],
	build_by_default: true,
)
