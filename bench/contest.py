"""What the race and the sweep share: the choice of timers, the verdict on a case, and the means."""
import argparse
import shlex
from pathlib import Path
from statistics import geometric_mean
from typing import Optional

import timers
from timers import Result

WORD, BIG, BINARY = GROUPS = ("word primes", "big primes, odd extensions, integers", "characteristic 2")
# A peer is stopped once it cannot be the fastest, with this long to start and to read its input.
START_SECONDS = 1.5


def group(task: list[str]) -> str:
    p, modulus = int(task[1]), int(task[2])
    return BINARY if p == 2 else WORD if 0 < p < 2**64 and not modulus else BIG


def named(text: str) -> tuple[str, str]:
    name, _, value = text.partition("=")
    if not name or not value:
        raise argparse.ArgumentTypeError(f"write a name, = and a value, not {text}")
    return name, value


def parse(parser: argparse.ArgumentParser, peers: str, limit: float) -> argparse.Namespace:
    parser.add_argument("extra", nargs="*", type=named, metavar="NAME=COMMAND", help="another timer, as a peer")
    parser.add_argument("--core", action="append", default=[], type=named, metavar="NAME=PATH",
                        help="the jar or classes of another build of the core, as a peer")
    parser.add_argument("--peers", default=peers, help="the installed peers; default: %(default)s; or none")
    parser.add_argument("--only", default="", metavar="REGEX", help="the cases to run")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="run every N-th of them")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--limit", type=float, default=limit, help="seconds allowed for one cell")
    args = parser.parse_intermixed_args()
    args.peers = [name for name in args.peers.split(",") if name not in ("", "none")]
    if not set(args.peers) <= {*timers.PEERS, *timers.OTHER_PEERS}:
        parser.error(f"the peers are {', '.join(timers.PEERS + timers.OTHER_PEERS)}")
    names = [*args.peers, *(name for name, _ in args.extra + args.core)]
    if len(set(names)) < len(names):
        parser.error("two peers have one name: rename one, or leave it out of --peers")
    if args.every < 1:
        parser.error("--every must be positive")
    for _, path in args.core:
        if not Path(path).exists():
            parser.error(f"there is no build at {path}")
    return args


class Contest:
    """Our timer and its peers. It prints a row for each case."""

    def __init__(self, args: argparse.Namespace, warm: bool, group_of=None):
        self.group_of = group_of
        kind = timers.WarmTimer if warm else timers.Timer
        command = timers.ours()
        self.peers = {name: timers.Timer(timers.peer(name)) for name in args.peers}
        self.peers |= {name: timers.Timer(shlex.split(line)) for name, line in args.extra}
        self.peers |= {name: kind(command, TIMER_CORE=str(Path(path).resolve()), TIMER_VERIFY="product")
                       for name, path in args.core}
        self.ours = kind(command, TIMER_VERIFY="product" if self.peers else "all")
        self.ratios = {name: [] for name in GROUPS}
        self.beside = {name: [] for name in self.peers}
        self.faults = []

    def __enter__(self) -> "Contest":
        print("case", "splitfield", *self.peers, "ratio", "check", "", sep="\t", flush=True)
        return self

    def __exit__(self, *_) -> None:
        for timer in (self.ours, *self.peers.values()):
            timer.close()

    def record(self, name: str, task: list[str], mine: Result, theirs: dict[str, Result], floor: float = 0) -> None:
        checks = {result.check for result in (mine, *theirs.values()) if result.check}
        ratios = {peer: r.seconds / mine.seconds for peer, r in theirs.items() if r.seconds and mine.seconds}
        ratio = min(ratios.values(), default=None)
        fault = ("NO ANSWER" if mine.trouble else "NO PEER ANSWERED" if self.peers and not ratios
                 else "CHECKSUMS DIFFER" if len(checks) > 1 else "CLIFF" if ratio and ratio < floor else "")
        self.faults += [name] if fault else []
        if ratio:
            self.ratios.setdefault(self.group_of(name) if self.group_of else group(task), []).append(ratio)
        for peer, value in ratios.items():
            self.beside[peer].append(value)
        print(name, mine, *(theirs.get(peer, "-") for peer in self.peers), f"{ratio:.2f}" if ratio else "-",
              " != ".join(sorted(checks)), fault, sep="\t", flush=True)

    def finish(self) -> int:
        """Prints the means, and returns the exit status."""
        lines = {**self.ratios, "all": sum(self.ratios.values(), [])}
        if len(self.peers) > 1:
            lines |= {f"beside {peer} alone": ratios for peer, ratios in self.beside.items()}
        for label, ratios in lines.items():
            if ratios:
                print(f"# {label}: geometric mean {geometric_mean(ratios):.2f},",
                      f"worst {min(ratios):.2f}, of {len(ratios)}")
        for peer in (peer for peer, ratios in self.beside.items() if not ratios):
            print(f"# {peer} was compared on no case")
        print(f"# {len(self.faults)} to look at", *self.faults)
        return 1 if self.faults else 0


def fastest(results: dict[str, Result]) -> Optional[str]:
    return min((name for name in results if results[name].seconds), key=lambda n: results[n].seconds, default=None)


def time_peers(peers: dict[str, timers.Timer], task: list[str], limit: float, seconds: float) -> dict[str, Result]:
    theirs = {}
    for name, timer in peers.items():
        allowed, best = limit, fastest(theirs)
        if best and not isinstance(timer, timers.WarmTimer):
            allowed = min(limit, round(START_SECONDS + seconds + 2 * theirs[best].seconds, 1))
        theirs[name] = timer.run(task, allowed, seconds)
    return theirs
