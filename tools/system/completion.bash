# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bash completion for vklcd. Commands and options come from its --help.

# _vklcd_offer START: offers the lines of standard input that begin with START.
# compgen -W is not used, since it would run a label such as $(reboot).
_vklcd_offer() {
	local word

	while IFS= read -r word; do
		printf -v word %q "$word"
		[[ $word != "$1"* ]] || COMPREPLY+=("$word")
	done
}

_vklcd_icons() {
	"$@" icon 2>/dev/null | sed 's| *[0-9]*/[0-9]*$||'
}

# _vklcd_words PROGRAM COMMAND OPERANDS PREVIOUS CURRENT
_vklcd_words() {
	case $2:$4 in
	*:-d | *:--display)
		ls "${VKLCD_ROOT-}/sys/class/vklcd" 2>/dev/null
		return
		;;
	show:-a | show:--align) printf '%s\n' auto left right && return ;;
	*:-e | *:--encoding) printf '%s\n' UTF-8 UTF-16 CP1250 CP1251 CP1252 GBK && return ;;
	map:-O | map:--bit-order) printf '%s\n' msb lsb && return ;;
	beep:-f | beep:--hz) printf '%s\n' 2000 4000 && return ;;
	blink:-i | blink:--icon) _vklcd_icons "$1" && return ;;
	esac
	[[ -z $(_vklcd_value_name "$1" "$2" "$4") ]] || return 0

	case $2:$3:$5 in
	*:*:-*) "$1" ${2:+"$2"} --help 2>/dev/null | sed -n 's/^  -., \(--[a-z-]*\).*/\1/p' ;;
	:* | help:0:*) "$1" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p' ;;
	icon:0:*) _vklcd_icons "$1" ;;
	icon:1:* | blink:0:*) printf '%s\n' on off ;;
	esac
}

# _vklcd_value_name PROGRAM COMMAND WORD: prints what the help calls that option's value, if any.
_vklcd_value_name() {
	[[ $3 =~ ^-[A-Za-z-]+$ ]] || return 0
	"$1" ${2:+"$2"} --help 2>/dev/null | sed -En "s/^  ($3, --[a-z-]+|-., $3) ([A-Z][^ ]*) .*/\2/p"
}

# _vklcd_wants_file PROGRAM COMMAND OPERANDS PREVIOUS CURRENT
_vklcd_wants_file() {
	case $(_vklcd_value_name "$1" "$2" "$4") in
	FILE) return 0 ;;
	'') [[ $2:$3 =~ ^(sensor|run|preview):0$ && $5 != -* ]] ;;
	*) return 1 ;;
	esac
}

_vklcd() {
	local program=$1 current=$2 previous='' command='' operands=0 word
	local display=${VKLCD_DISPLAY-}

	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ $word != = ]] || continue
		if [[ $previous == -d || $previous == --display ]]; then
			display=$word
		elif [[ $word == -* || -n $(_vklcd_value_name "$program" "$command" "$previous") ]]; then
			:
		elif [[ -z $command ]]; then
			command=$word
		else
			operands=$((operands + 1))
		fi
		previous=$word
	done

	COMPREPLY=()
	if _vklcd_wants_file "$program" "$command" "$operands" "$previous" "$current"; then
		compopt -o default
		return
	fi
	_vklcd_offer "$current" < <(VKLCD_DISPLAY=$display \
		_vklcd_words "$program" "$command" "$operands" "$previous" "$current")
}

complete -F _vklcd vklcd
