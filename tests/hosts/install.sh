# `make install` and `make uninstall`, and the ways in which a C or C++ program finds the result.
. "$(dirname "$0")/support/common.sh"
need binutils cmake g++ libflint-dev libgmp-dev pkgconf
unset LD_LIBRARY_PATH

declared=$(grep -v '^ *[/*]' "$STAGE/include/artres.h" | grep -o 'artres_[a-z0-9_]*(' | tr -d '(' | sort -u)
[ -n "$declared" ] || fail "artres.h declares nothing"
defined() {
    nm --defined-only --extern-only "$@" | awk 'NF == 3 { print $3 }' | sort
}
same "the shared library exports what the header declares" "$(defined -D "$STAGE/lib/libartres.so")" "$declared"
same "the static library does too" "$(defined "$STAGE/lib/libartres.a")" "$declared"
same "the soname" "$(objdump -p "$STAGE/lib/libartres.so" | awk '$1 == "SONAME" { print $2 }')" libartres.so.0

for library in "$STAGE/lib/libartres.so" "$ROOT/target/release/libartres.so"; do
    same "$library has its own unwinder" "$(nm -D --undefined-only "$library" | grep -c _Unwind_)" 0
done

for header in "$STAGE"/include/*.h; do
    printf '#include "%s"\n#include "%s"\nint main(void) { return 0; }\n' "$header" "$header" >header.c
    compile -Wshadow -Wconversion -Wstrict-prototypes -fsyntax-only header.c
    "${CXX:-c++}" -std=c++17 -Wall -Wextra -Wpedantic -Wshadow -Werror -fsyntax-only -x c++ header.c
    echo "ok: $(basename "$header") is clean as C99 and C++17"
done

# A staged install with spaces in its paths, moved to its prefix as a package manager would.
prefix="$SCRATCH/my prefix"
at_root() {
    make --silent -C "$ROOT" GMP="${GMP:-private}" LDCONFIG=true "$@"
}
at_root install DESTDIR="$SCRATCH/my stage" PREFIX="$prefix"
[ ! -e "$prefix" ] || fail "make install ignored DESTDIR"
mv "$SCRATCH/my stage$prefix" "$prefix"
same "nothing is installed outside the prefix" "$(find "my stage" ! -type d)" ""
! at_root install DESTDIR="$SCRATCH/" PREFIX=relative 2>/dev/null || fail "a relative prefix was accepted"

export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
cp "$HERE/main.c" "$HERE/CMakeLists.txt" .
same "the version" "artres $(pkg-config --modversion artres)" "$("$prefix/bin/artres" --version)"
# pkg-config escapes the spaces for a shell, as in a Makefile.
eval "compile main.c $(pkg-config --cflags --libs artres) -o shared"
same "C, through pkg-config" "$(LD_LIBRARY_PATH="$prefix/lib" ./shared)" "$MAIN_JOB"
eval "${CXX:-c++} -std=c++17 -x c++ main.c $(pkg-config --cflags --libs artres) -o plus"
same "C++, through pkg-config" "$(LD_LIBRARY_PATH="$prefix/lib" ./plus)" "$MAIN_JOB"
eval "compile -static main.c $(pkg-config --static --cflags --libs artres) -o static"
same "a static program, through pkg-config" "$(./static)" "$MAIN_JOB"

mv "$prefix" moved
cmake -S . -B build -DCMAKE_PREFIX_PATH="$SCRATCH/moved" >/dev/null
cmake --build build >/dev/null
same "CMake, from a tree that has moved" "$(build/shared)" "$MAIN_JOB"
mv moved "$prefix"
same "CMake's static target" "$(build/static)" "$MAIN_JOB"

touch "$prefix/lib/other"
at_root uninstall PREFIX="$prefix"
same "make uninstall removes its files and no other" "$(find "$prefix" ! -type d -o -name artres)" "$prefix/lib/other"

(cd "$ROOT" && rustc --edition 2024 --crate-type staticlib "$HERE/neighbour.rs" -o "$SCRATCH/libneighbour.a")
for libraries in "-l:libartres.a libneighbour.a" "libneighbour.a -l:libartres.a"; do
    compile_test "$HERE/neighbour.c" $libraries -lgmp -lpthread -ldl -lm -o neighbour
    ./neighbour
done
