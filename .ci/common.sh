# shellcheck shell=bash
# What the steps share. They are run from the top of the tree.

root=$PWD

# Configures a new build directory without the optional parts: fresh DIRECTORY [OPTION]...
# It leaves out debug information too, which only costs time.
fresh() {
    rm -rf "$1"
    quietly meson setup -Ddebug=false "$@" -Dauto_features=disabled -Dwerror=true
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || {
        printf '%s\n' "$output"
        return 1
    }
}

# The two functions below run each suite in one process. With a process for each test, an emulator
# translates the same code again and again, and a sanitizer searches for leaks each time.

# Builds, and runs tests: check DIRECTORY [OPTION]...
check() {
    echo "--- $*"
    quietly ninja -C "$1"
    CK_FORK=no meson test --no-rebuild --print-errorlogs -C "$@"
}

# Runs tests of the build that tests/run has made, under a program: wrapped PROGRAM [OPTION]...
wrapped() {
    CK_FORK=no /usr/bin/meson test -C "$root/build" --no-rebuild --print-errorlogs --wrapper "$@"
}

# Runs some of a release's own tests with pytest: released_tests PYTHON VERSION [ARGUMENT]...
released_tests() {
    DAYCALC_CORRECTED=$root/abi/corrected/$2.txt PYTHONPATH=$root/tests/released:${PYTHONPATH-} \
        "$1" -B -m pytest -qrfEs -p no:cacheprovider -p corrected "${@:3}" </dev/null
}

cortex=(arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb --specs=rdimon.specs)

# Writes meson's cross file for a Cortex-M0: describe_cortex FILE
describe_cortex() {
    cat >"$1" <<END
[binaries]
c = [$(printf "'%s', " "${cortex[@]}")]
ar = 'arm-none-eabi-ar'
[host_machine]
system = 'none'
cpu_family = 'arm'
cpu = 'arm'
endian = 'little'
END
}
