step-costs = Costs
    .hint = Lists what to buy for the whole design, and works out what it costs to build and to run each year.

## Inputs

costs-group-size = Size of the system
costs-blocks = Blocks
costs-laterals = Laterals
costs-sprinklers = Moved sprinklers
costs-area = Area watered
costs-volume = Water in a year
costs-unpumped = The water arrives under pressure
    .hint = No pump to buy, and no energy to pay for.
costs-group-prices = Prices
costs-fittings = Fittings and laying
    .hint = A share of the pipe’s cost
costs-needed = { $quantity } to buy
costs-unpriced = { $quantity } to buy, no price
costs-listed = Catalogue: { $price }
costs-with-pump = Zero if sold with the pump
costs-group-own = Your own lines
costs-own-hint = Such as a pump house or labour
costs-line-add = Add a line
costs-line-remove = Remove this line
costs-line-numbered = Line { $number }
costs-every-year = Paid every year
costs-group-repairs = Repairs
costs-equipment-repair = Other repairs
    .hint = Pump, valves, own lines

## The bill

costs-tab-bill = Bill of materials
costs-item = Item
costs-quantity = Quantity
costs-counted = How it was counted
costs-sprinkler = Sprinkler
costs-dripper = Dripper
costs-outlet-regulator = Sprinkler regulator
costs-riser = Riser
costs-hydrant = Hydrant
costs-valve = Take-off valve
costs-regulator = Take-off regulator
costs-filter = Filter
costs-motor = Electric motor
costs-engine = Engine
costs-unnamed = Unnamed line
costs-lead-pipes = Lead pipes
costs-manifolds = Manifolds
costs-suction = Pipe at the pump
costs-and-at = { $some } and { $other }
costs-how = { $what }: { $times } × { $each }
costs-on-average = on average
costs-how-moved = Moved from riser to riser ({ $basis })
costs-how-take-offs = One at each take-off
costs-how-sides = One for each side of each take-off
costs-how-regulated = One at each regulated take-off
costs-how-fittings = { $percent } of the pipe’s cost
costs-how-own = Your own line
costs-how-yearly = Paid every year, so not in the capital
costs-basis-given = as you gave
costs-basis-working = those working at once
costs-basis-positions = one at every position
costs-basis-take-offs = all that the take-offs feed
costs-basis-moved = those moved along the main
costs-basis-blocks = those of all the blocks
costs-basis-laterals = enough for the laterals
costs-basis-unknown = one, until you say how many

## Totals

costs-chart = Where a year’s cost goes
costs-tab-totals = Totals
costs-tab-parts = By part
costs-capital = Capital
costs-capital-part = Capital, incomplete
costs-annual-part = Annual cost, incomplete
costs-fixed = Fixed, a year
costs-repair = Repairs, a year
costs-energy = Energy, a year
costs-yearly = Yearly lines
costs-running = Running
costs-outlets = Outlets and risers
costs-part = Part
costs-in-all = In all
costs-by-area = By area
costs-by-volume = By volume
costs-incomplete = Incomplete
costs-not-known = not known
costs-recovery = Capital recovery factor
    .hint = Times the capital, it is the fixed cost of a year
costs-mean-flow = Mean flow
    .hint = Every shift runs equally long
costs-mean-power = Mean shaft power
costs-used-kwh = Electricity in a year, kWh
costs-used-litres = Diesel in a year, litres
costs-used-m3 = Gas in a year, m³
costs-first-year = Energy bill in the first year
costs-escalation = Energy escalation factor
    .hint = Times that bill, it is the level cost of a year

## Verdicts

costs-good = The system costs { $capital } to buy, and { $annual } a year with repayment, repairs and energy.
costs-capital-only = The system costs { $capital } to buy. Its annual cost is incomplete.
costs-not-whole = The totals are incomplete.
costs-too-many-pipes = The design has more than { $limit } kinds of pipe, which is more than a bill can list.
costs-warn-empty = There is nothing to buy yet. Design a lateral, a mainline or a pump, or add a line of your own.
costs-warn-laterals = Say how many laterals there are. Only one is counted.
costs-warn-blocks = Say how many blocks there are. Only one is counted.
costs-warn-step = The field needs a { $step } step, and the bill has nothing for it.
costs-warn-prices = { $count ->
    [one] One item has no price, and is left out.
   *[other] { $count } items have no price, and are left out.
}
costs-warn-pump = There is no Pump step, so the pump and its energy are left out.
costs-warn-energy = Energy has no price, and is left out.
costs-warn-counts = The water need has { $need } laterals and the mainline { $main }. The bill follows the water need.
costs-warn-reach = The laterals in the bill reach only { $percent } of the water need’s field. Check their spacings and their number of outlets.
costs-warn-short = The pump falls short of what is needed, so its energy is not that of a working system.
costs-warn-flow = The pump gives { $flow }, but the water need calls for { $needed }. Its energy is for only that part.
costs-warn-volume = In the season’s hours the pump delivers { $volume }, and the crop needs { $needed }.
costs-warn-hours = The hours of pumping are not known, so { $hours } a year is assumed.
costs-do-one = There is only one
costs-do-hours = Pump { $hours } a year
costs-note-dated = The catalogue has prices that this design has not taken.
costs-note-short-block = The last block has fewer laterals, and is billed a whole manifold.
costs-note-block-unused = No take-off draws the block, so its manifold is left out.
costs-note-lateral-unused = No take-off draws the designed lateral or block.
costs-note-typed = What a take-off with a typed flow feeds is not in the bill.
costs-note-two-prices = One pipe has two prices in the design. The bill uses the one that it shows.
costs-note-fittings = Fittings and laying are not included.
costs-note-area = Give the area for costs by area.
costs-note-volume = Give the water used in a year for costs by volume.
