#!/usr/bin/env bash
# Runs a command in a minimal Debian of a newer suite, with its R and whatever DESCRIPTION names.
#   newest-r.sh FOLDER SUITE WORK COMMAND...
# The system is made in FOLDER once and upgraded on later calls. It sees the repository as /whp,
# read-only, and WORK as /work, where the command starts.
set -euo pipefail
system=$1 suite=$2 work=$3
root=$(realpath "$(dirname "$0")/..")

# The mounts end with this process, so removing FOLDER can never reach through them.
if [ -z "${WHP_OWN_MOUNTS:-}" ]; then WHP_OWN_MOUNTS=1 exec unshare --mount bash "$0" "$@"; fi

if [ ! -e "$system/.complete" ]; then
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sort -u | sed -n 1p)
  rm -rf "$system"
  mkdir -p "$system"
  debootstrap --variant=minbase "$suite" "$system" "${mirror:?apt knows no Debian mirror}" |
    tail -1
  touch "$system/.complete"
fi

mkdir -p "$system"/{whp,work}
mount --bind -o ro "$root" "$system/whp"
mount --bind "$work" "$system/work"
mount --rbind /dev "$system/dev"
mount --rbind /proc "$system/proc"
cp /etc/resolv.conf /etc/hosts "$system/etc"
cp /etc/ssl/certs/ca-certificates.crt "$system/etc/host-certificates.crt"

inside() {
  chroot "$system" env -C /work PATH=/usr/lib/ccache:/usr/sbin:/usr/bin HOME=/root TMPDIR=/tmp \
    CCACHE_DIR=/var/cache/ccache CURL_CA_BUNDLE=/etc/host-certificates.crt \
    DEBIAN_FRONTEND=noninteractive "$@"
}
apt_get() { inside apt-get -y -qq --no-install-recommends -o Dpkg::Options::=--force-unsafe-io "$@"; }

fields='c("Imports", "Suggests")'
apt_get update
apt_get dist-upgrade >/dev/null
apt_get install r-base-dev r-recommended ccache pandoc qpdf locales \
  lib{pq,tbb,mariadb}-dev unixodbc-dev >/dev/null
inside localedef -i en_US -f UTF-8 en_US.UTF-8 # R CMD check switches to this locale.
wanted=$(inside Rscript -e 'source("/whp/tools/setup.R")' \
  -e "writeLines(paste0('r-cran-', tolower(names(requirements('/whp', $fields)))))")
mapfile -t packaged < <(inside apt-cache pkgnames r-cran- | grep -Fx "$wanted")
apt_get install "${packaged[@]}" >/dev/null
apt_get clean
# CRAN has the few that Debian lacks.
inside Rscript -e 'source("/whp/tools/setup.R")' -e "install_missing(requirements('/whp', $fields))" \
  >"$work/cran.log" 2>&1 || { tail -n 50 "$work/cran.log" && exit 1; }

inside "${@:4}"
