# The PARI plugin as it is installed: in GP, in a libpari program, and in its manual.
. "$(dirname "$0")/support/common.sh"
need pari-gp libpari-dev libgmp-dev python3

# As a package would be: staged under DESTDIR, and then moved to its prefix.
prefix=$SCRATCH/prefix
install_goal() {
    make --silent -C "$ROOT" "$@" GMP="${GMP:-private}" PREFIX="$prefix" LDCONFIG=true CFLAGS=-Werror >/dev/null
}
install_goal install-pari DESTDIR="$SCRATCH/staged"
mv "staged$prefix" "$prefix"
gp_file=$prefix/share/artres/artres.gp
# The plugin finds the library unaided.
unset LD_LIBRARY_PATH

run_gp() {
    timeout -s KILL 60 gp -qf -D recover=0 "$@"
}

for test in rings ideals errors; do
    printf '%s: ' "$test"
    run_gp "$gp_file" "$HERE/support.gp" "$HERE/$test.gp" </dev/null | grep 'checks$' || fail "$test.gp"
done
python3 "$HERE/interrupt.py" "$gp_file" "$HERE/support.gp"

for name in $(grep -o 'artres_pari_[a-z_]*(' "$prefix/include/artres_pari.h" | tr -d '(' | sort); do
    echo "$name" >>declared
    echo "?artres_${name#artres_pari_}" | run_gp "$gp_file" | grep -q "^artres_${name#artres_pari_}(.*): " ||
        fail "$name has no help"
done
same "only the header's functions are exported" \
    "$(nm -D --defined-only "$prefix/lib/libartres_pari.so" | sed 's/.* //' | sort | diff - declared)" ""

compile_program() {
    compile -std=gnu11 -I"$prefix/include" -L"$prefix/lib" -Wl,-rpath,"$prefix/lib" "$@" -lartres_pari -lpari
}
compile_program -I"$ROOT/ctests/support" "$ROOT/ctests/support/check.c" "$HERE/library.c" \
    -fsanitize=leak -lgmp -o library
printf 'libpari: '
timeout -s KILL 60 ./library

# The manual's blocks of one language. In a session, a line that starts with "? " is input.
blocks() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/p" "$ROOT/docs/pari.md" | grep -v '^```'
}
blocks gp | sed -n "s|/usr/local|$prefix|; s/^? //p" | run_gp >session
same "the manual's sessions" "$(blocks gp | grep -v '^? ' | diff - session)" ""
blocks 'c libpari' >example.c
compile_program example.c -o example
same "the manual's program" "$(./example)" "$(blocks text)"

compile -std=gnu11 -O0 -shared -fPIC -I"$prefix/include" -include "$HERE/other_kernel.h" "$ROOT"/bindings/pari/*.c \
    -L"$prefix/lib" -Wl,-rpath,"$prefix/lib" -lartres -o other.so
printf '%s\n' 'install(artres_pari_gcd, GG, , "./other.so")' 'artres_pari_gcd(x, Mod(1, 2))' | run_gp 2>&1 |
    grep -q 'another version or kernel' || fail "a plugin for the other kernel is not refused"

install_goal uninstall-pari
same "uninstall-pari leaves the library" "$(cd "$prefix" && find . -name '*pari*' -o -name '*.gp' -o -name artres.h)" \
    ./include/artres.h
