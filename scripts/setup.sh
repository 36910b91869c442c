# shellcheck shell=bash
# Sourced by the other scripts: installs what is missing, and configures and compiles build folders.
# All that it prints goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
codename=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release 2>/dev/null || true)

# Each is a group in packages.txt.
all_bindings=(gtk3 gtk4 qt6 sdl2)

say() {
	printf '%s\n' "$@" >&2
}

die() {
	say "$@"
	exit 1
}

# Runs a command, and shows its output only if it fails.
quietly() {
	local output
	if ! output=$("$@" 2>&1 </dev/null); then
		say "$output"
		return 1
	fi
}

as_root() {
	if ((EUID == 0)); then
		"$@"
	else
		sudo "$@"
	fi
}

# Prints "PACKAGE PROBE" for each package of the given groups.
list_packages() {
	local group package probe
	while read -r group package probe; do
		if [[ -n $group && " $* " == *" $group "* ]]; then
			echo "$package $probe"
		fi
	done <"$root/scripts/packages.txt" | sort -u
}

# Succeeds if a command or a pkg-config file is there.
finds() {
	case $1 in
	*.pc) pkg-config --exists "${1%.pc}" 2>/dev/null ;;
	*) command -v "$1" >/dev/null ;;
	esac
}

# Sets `bindings` from the option --bindings, --bindings=NAME,... or --bindings=none.
choose_bindings() {
	local name
	case $1 in
	--bindings) bindings=("${all_bindings[@]}") ;;
	--bindings=none) bindings=() ;;
	--bindings=?*) IFS=, read -ra bindings <<<"${1#*=}" ;;
	*) die "Expected --bindings or --bindings=NAME,..., not $1" ;;
	esac
	for name in "${bindings[@]}"; do
		[[ " ${all_bindings[*]} " == *" $name "* ]] ||
			die "There is no binding named '$name'. Choose from ${all_bindings[*]}, or none."
	done
}

apt_update() {
	# One unreachable third-party repository need not stop us: the next step shows if it matters.
	quietly as_root apt-get update || true
}

install_with_apt() {
	local installed package missing=()
	installed=$(dpkg-query -W -f '${db:Status-Status}:${Package} ')
	while read -r package _; do
		if [[ " $installed" != *" installed:$package "* ]]; then
			missing+=("$package")
		fi
	done < <(list_packages "$@")
	if ((${#missing[@]} == 0)); then
		return
	fi
	if ((EUID != 0)) && ! command -v sudo >/dev/null; then
		die "Packages are missing and there is no sudo. As root, run:" \
			"  apt-get install --no-install-recommends ${missing[*]}"
	fi
	say "Installing ${missing[*]}"
	apt_update
	quietly as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}"
}

require_by_hand() {
	local package probe missing=()
	while read -r package probe; do
		case $probe in
		'') ;;
		*.pc) finds "$probe" ||
			missing+=("  the ${probe%.pc} development files ($package in Debian)") ;;
		*) finds "$probe" || missing+=("  $probe ($package in Debian)") ;;
		esac
	done < <(list_packages "$@")
	if ((${#missing[@]} > 0)); then
		die "Packages are installed for you only on Debian. Install these and try again:" \
			"${missing[@]}" "Fanlight also needs wlroots 0.18 to 0.20, a font and the XKB keyboard data."
	fi
}

debian_mirror() {
	# shellcheck disable=SC2016 # apt fills in these fields
	apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

# The wraps' tarballs are Debian 13's source packages, so the machine's own mirror has them. apt
# gets a private state folder, which leaves the system's configuration and lists alone.
# Usage: fetch_sources WRAP...
fetch_sources() (
	cache=$root/subprojects/packagecache
	missing=()
	while read -r file; do
		[[ -f $cache/$file ]] || missing+=("$file")
	done < <(sed -n 's/^source_filename = //p' "$@" | sort -u)
	if ((${#missing[@]} == 0)); then
		return
	fi

	say "Fetching the sources of ${missing[*]%%_*}"
	[[ -n $(debian_mirror) ]] || apt_update
	mirror=$(debian_mirror)
	[[ -n $mirror ]] || die "apt knows no Debian mirror. Put these in $cache:" "${missing[@]}"

	state=$(mktemp -d)
	trap 'rm -rf "$state"' EXIT
	cd "$state" || exit
	mkdir -p lists/partial parts cache "$cache"
	keyring=/usr/share/keyrings/debian-archive-keyring.gpg
	echo "deb-src [signed-by=$keyring] $mirror trixie main" >sources.list
	cat >apt.conf <<-EOF
		Dir::Etc::SourceList "$state/sources.list";
		Dir::Etc::SourceParts "$state/parts";
		Dir::State::Lists "$state/lists";
		Dir::Cache "$state/cache";
		Acquire::Retries "3";
		#clear APT::Update::Post-Invoke;
		#clear APT::Update::Post-Invoke-Success;
	EOF
	quietly apt-get -c apt.conf update --error-on=any
	quietly apt-get -c apt.conf source --download-only --only-source "${missing[@]%%_*}"
	mv "${missing[@]}" "$cache"
)

# Usage: install_missing GROUP...
install_missing() {
	case $codename in
	bookworm)
		install_with_apt bundled "$@"
		fetch_sources "$root"/subprojects/*.wrap
		;;
	trixie | forky)
		install_with_apt wlroots "$codename" "$@"
		fetch_sources "$root/subprojects/wlr-protocols.wrap"
		;;
	*)
		require_by_hand wlroots "$@"
		[[ -d $root/subprojects/wlr-protocols ]] ||
			quietly meson subprojects download --sourcedir "$root" wlr-protocols
		;;
	esac
}

# Prints which of the bindings' packages are on this machine.
present_toolkits() {
	local package probe
	list_packages "${all_bindings[@]}" | while read -r package probe; do
		if [[ -z $probe ]]; then
			dpkg-query -W -f '${Package} ${db:Status-Status}\n' "$package" 2>/dev/null || true
		elif finds "$probe"; then
			echo "$package"
		fi
	done
}

# Meson looks for a toolkit only when it is configured, so that is repeated if one has come or gone.
# Usage: configure FOLDER MESON_OPTION...
configure() {
	local folder=$1 toolkits stamp=$root/$1/toolkits.txt
	shift
	toolkits=$(present_toolkits)
	if [[ ! -f $root/$folder/build.ninja ]]; then
		say "Configuring $folder/ (the first build takes a minute or two)"
		quietly meson setup --wrap-mode=nodownload "$@" "$root/$folder" "$root"
	elif [[ ! -f $stamp || $(<"$stamp") != "$toolkits" ]]; then
		say "Configuring $folder/ for the toolkits that are installed now"
		quietly meson configure --clearcache "$root/$folder"
		quietly meson setup --reconfigure "$root/$folder" "$root"
	else
		return 0
	fi
	echo "$toolkits" >"$stamp"
}

# Usage: compile FOLDER [TARGET...]
compile() {
	if [[ -t 2 ]]; then
		ninja -C "$root/$1" "${@:2}" >&2
	else
		quietly ninja -C "$root/$1" "${@:2}"
	fi
}

prepare_test_build() {
	install_missing build test "${all_bindings[@]}"
	configure build-test -Dtests=enabled -Dbuildtype=debug -Db_sanitize=address,undefined \
		-Db_lundef=false
}

# Prints FOLDER/SUITE for each of the files that holds tests.
suites_in() {
	grep -lsE '^(TEST(_LOOP|_EACH)?\(|def test_)' "$@" | sed -E 's|^tests/(.*)\.[a-z]+$|\1|' || true
}

# All but those that run only by name.
usual_suites() {
	suites_in tests/*/*.{c,py} | grep -vE '^(apps/|soak/full)'
}
