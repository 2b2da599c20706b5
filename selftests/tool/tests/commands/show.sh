# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd show": its text, --round, and the files that it takes. tests/live has its streams.

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

shows() {
	mock_real sonoff-elite
	for text in -9.96 --.- - '' '22.1°'; do
		vklcd show "$text"
		same "$text" "$(<"$lcd/line0/message")"
	done
	holds "$lcd/sync" 1
	vklcd show -3.5 C --line 1 --align left
	holds "$lcd/line1/message" '-3.5 C'
	holds "$lcd/line0/message" '22.1°'
	holds "$lcd/align" left
	vklcd show -- -h
	holds "$lcd/line0/message" -h
	ln -sf /dev/full "$lcd/sync"
	fails 1 'cannot write sync: No space' vklcd show 1
}

shows_a_pipe_as_it_comes() {
	mock_real pdc-6x1
	mkfifo pipe
	vklcd show <pipe &
	exec 3>pipe
	for line in $'1\n' $'2\r\n' $'3\r' $'\r' $'5\n'; do
		printf %s "$line" >&3
		eventually holds "$lcd/line0/message" "${line//[^0-9]/}"
	done
	printf end >&3
	exec 3>&-
	wait $!
	holds "$lcd/line0/message" end
}

# rounds TEXT=MESSAGE...: checks that "show --round TEXT" writes MESSAGE.
rounds() {
	local pair

	for pair; do
		vklcd show --round -- "${pair%=*}"
		line_has "${pair#*=}"
	done
}

rounds_in_decimal() {
	mock_digits 8.8.8.8
	# As doubles, 1.0005, 10.075 and -1.005 are just short of the half, and would round wrongly.
	rounds 23.456=23.46 99.996=100.0 999.96=1000 -9.996=-10.0 12.3449=12.34 \
		1.0005=1.001 10.075=10.08 -1.005=-1.01 \
		-0.0004=0.000 -0.0=0.0 +23.456=+23.46 .56789=0.568 2.3456e+01=23.46 1e-999999999999=0.000 \
		23,4567=23.46 1,234.56=1235 −２.３４５=-2.35 23.456°C=23°C ' 23.456 =23.46 ' \
		"1.$(printf '9%.0s' {1..4000})=2.000"
	for text in 007.5 ' 1.5' 12345.6 9999.5 1e99 12:34.567 1.234.5 '1.234 5.678' Err ''; do
		rounds "$text=$text"
	done
	for text in 23.456 '"23,4567"' '23.456,,' '"23.456";'; do
		printf '1\n%s\n' "$text" | vklcd show --round
		line_has 23.46
	done
	vklcd show --round <<<'"Err",'
	line_has '"Err",'
}

rounds_for_the_glass() {
	mock_digits 888.8.8.8
	rounds 1.2345=1.235 123456.7=123457 -12.3456=-12.346
	mock_digits 88.88
	rounds 3.14159=3.14 123.45=123
	mock_digits -18.8.8
	rounds 19.994=19.99 19.996=20.0 -199.94=-199.9 199.96=200 1999.5=1999.5
	mock_digits 8888
	rounds 23.456=23.5 123.45=123
	mock_real sonoff-elite
	rounds 1.25=1.3 23.456°C=23.5°C '123.45 ℃=123.5 ℃'
}

# The longest message on the longest line. Each digit has one pixel, and so shows only an 8.
rounds_on_the_longest_line() {
	local node='' i eights

	for i in {0..63}; do
		node+="digit@$i { reg = <$i>; dot = <$((i / 8 + 8)) $((i % 8))>;
			segments = <$(printf "$((i / 8)) $((i % 8)) %.0s" {1..7})>; };"
	done
	echo 'vinka,vk0256 0-31 8' >glass
	mock_chip glass < <(bare_overlay glass "digits { $node };")
	eights=$(printf '8%.0s' {1..62})
	rounds "8.${eights}8$(printf '1%.0s' {1..4029})=8.${eights}8"
	rounds "8.${eights}81$(printf '%4000s' '')=8.${eights}8$(printf '%64s' '')"
	fails 2 'over 4094 bytes' vklcd show --round "$(printf '%04096d' 8)"
	printf '%04096d' 8 | fails 1 'over 4094 bytes' vklcd show --round
}

show_takes_each_encoding() {
	local encoding mark

	mock_real sonoff-elite
	for encoding in UTF-8 UTF-{16,32}{LE,BE}; do
		for mark in '' $'\xef\xbb\xbf'; do
			echo "$encoding $mark"
			printf '%s1\r\n−21.5°C\r\n\r\n' "$mark" | iconv -f UTF-8 -t "$encoding" >file
			vklcd show <file
			line_has −21.5°C
			vklcd show 0
		done
	done
	for pair in CP1252=21.5°C CP1252=–3µA CP850=21.5°C CP1251=21.5°С GBK=21.5℃ GBK=－２１°C; do
		iconv -f UTF-8 -t "${pair%=*}" <<<"${pair#*=}" | vklcd show
		line_has "${pair#*=}"
	done
	printf '5\xea\n' | vklcd show --encoding CP437
	line_has 5Ω
	for encoding in UCS-2 ucs-2be UCS-4 UCS-4LE; do
		printf '1\n%s\n' "$encoding" | iconv -f UTF-8 -t "$encoding" | vklcd show -e "$encoding"
		line_has "$encoding"
	done

	printf '\xff\xfe1\0\n\0002' | fails 1 'line 2 of the input ends in the middle' vklcd show
	printf '\xff\xfe\0\xd8\n\0' | fails 1 'line 1 of the input is not text in UTF-16LE' vklcd show
	printf '2\xb0\n' | fails 1 'is not text in UTF-8' vklcd show -e utf8
	line_has ----
	fails 2 "no encoding 'klingon'" vklcd show -e klingon
}

show_takes_utf16_in_pieces() {
	mock_real pdc-6x1
	mkfifo pipe
	vklcd show <pipe &
	exec 3>pipe
	printf '\xff\xfe1\0\n\0002' >&3
	eventually line_has 1
	printf '\0\r\0\n\0' >&3
	eventually line_has 2
}

empty_rows_keep_the_reading() {
	local padding

	mock_real pdc-6x1
	for padding in '\n' '\r\n\r\n' ' \t\n' ',,\n;;\n""\n' '\x1a'; do
		printf '21.5\n%b' "$padding" >file
		vklcd show 0
		vklcd show <file
		line_has 21.5
	done
	vklcd show 0
	dd if=file status=none | vklcd show
	line_has 21.5
	echo | vklcd show
	line_has ''

	# A last row that has no newline is complete only when the writer closes the pipe.
	for padding in '\x1a' ',,'; do
		vklcd show 0
		{ env printf '21.5\r\n%b' "$padding" && eventually line_has 21.5 && sleep 0.1; } |
			vklcd show
		line_has 21.5
	done

	# An empty row from a program that keeps the pipe open does clear the line.
	vklcd show 0
	mkfifo pipe
	vklcd show <pipe &
	exec 3>pipe
	env printf '1\r\n\r\n' >&3
	eventually line_has ''
}

scenario "show" shows
scenario "show takes each line of a pipe as it comes" shows_a_pipe_as_it_comes
scenario "show --round rounds in decimal, and only numbers" rounds_in_decimal
scenario "show --round minds points, half digits, signs and units" rounds_for_the_glass
scenario "show --round takes the longest message, and refuses a longer" rounds_on_the_longest_line
scenario "show takes each encoding, and refuses what is broken" show_takes_each_encoding
scenario "show takes UTF-16 from a pipe in pieces" show_takes_utf16_in_pieces
scenario "a file's empty rows keep the reading" empty_rows_keep_the_reading
