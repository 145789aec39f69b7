"""A starter bot for Specialist Post. It makes the quote and rings the bells; the clerk does the rest.

    specialist-post simulate --bot "python3 starter.py" --seeds 1-20 --minutes 30

Each turn is one line of JSON on standard input, and each reply one line on standard output.
Print anything else to standard error. ../bots.md has the protocol.
"""
import json
import math
import sys

CLERK = ["assigning", "executing", "confirming", "blocks"]  # Take these over one at a time.
HALF_SPREAD = 0.0008  # How far from fair value to bid and offer, as a share of the price.
LOTS = 8  # The size to show with your own capital.


def quote(symbol, stock, lot):
    """Shows the book's best prices, with your own bid or offer where the book is wide or thin."""
    step = float(stock["increment"])

    def ticks(price):  # Prices come as text. Whole increments keep the arithmetic exact.
        return None if price is None else round(float(price) / step, 6)

    last, book, away = ticks(stock["last"]), stock["next"], stock["away"]
    book_bid, book_offer = ticks(book["bid"]) or 0, ticks(book["offer"]) or math.inf

    # Guess the value from the last sale and the other markets, and lean against the position.
    fair = last
    if away["bid"] and away["offer"]:
        fair = (2 * last + ticks(away["bid"]) + ticks(away["offer"])) / 4
    half = max(0.5, HALF_SPREAD * last)
    fair -= half * stock["position"] / stock["positionLimit"]

    # Never buy on a plus tick, or sell on a minus or zero-minus tick (Rules 104 and 10a-1).
    lowest_offer = math.ceil(last) if "plus" in stock["tick"] else math.floor(last) + 1
    bid = min(math.floor(fair - half), math.floor(last), book_offer - 1)
    offer = max(math.ceil(fair + half), lowest_offer, book_bid + 1, bid + 1)

    # A side that names no price shows the book. Customers' better prices must always show (Rule 79A.15).
    action = {"do": "quote", "stock": symbol, "rest": True}
    for word, sign, own, best in (("bid", 1, bid, book_bid), ("offer", -1, offer, book_offer)):
        if own > 0 and sign * own >= sign * best:
            at_limit = sign * stock["position"] >= stock["positionLimit"]
            shown = book[word + "Size"] if own == best else 0
            action[word] = f"{own * step:.6f}"
            action[word + "Size"] = max(shown, lot if at_limit else LOTS * lot)
    return action


def bell(kind, symbol, stock):
    """Opens or closes at the candidate price that leaves you least, and is nearest the last sale."""
    last, step = float(stock["last"]), float(stock["increment"])
    price = min(stock["call"], key=lambda each: (abs(each["imbalance"]), abs(float(each["price"]) - last)))["price"]
    # A large move needs a Floor Official, and the price must be inside any indication (Rule 79A.30).
    call = {"do": kind, "stock": symbol, "price": price, "approved": True}
    if stock["indication"] is None:
        return [call]
    return [{"do": "indicate", "stock": symbol, "bid": price, "offer": f"{float(price) + step:.6f}"}, call]


def answer(need, stock, lot):
    """The steps for one need: none, to leave it for now."""
    if "draft" in need:  # Rarer tickets come filled in, as they do on the screen.
        return [need["draft"]]
    if need["kind"] in ("open", "close"):
        return bell(need["kind"], need["stock"], stock)
    # A quote is firm: an order that came for it must be executed before it moves (Rule 60).
    if need["kind"] == "quote" and not stock["owed"] and not stock["frozen"]:
        return [quote(need["stock"], stock, lot)]
    return []


for line in sys.stdin:
    turn = json.loads(line)
    steps = {}  # One need in each stock: a second would be judged on a market that the first has changed.
    for need in turn["needs"]:
        if need["duty"] not in CLERK and not steps.get(need["stock"]):
            steps[need["stock"]] = answer(need, turn["stocks"][need["stock"]], turn["lot"])
    print(json.dumps({"steps": sum(steps.values(), []), "clerk": CLERK}), flush=True)
