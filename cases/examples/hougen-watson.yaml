# The textbook gives neither a feed rate nor a porosity. These data are inferred so that
# they give its printed moduli, 79.8 at the inlet and 326 at the outlet.
format: 1
name: CO oxidation with Hougen-Watson kinetics, isothermal bed
source: Rawlings and Ekerdt, Chemical Reactor Analysis and Design Fundamentals, chapter 7

species:   # every species, inert ones included; {} where nothing more is needed
  CO: {}
  O2: {}
  CO2: {}

kinetics:
  units: {rate: mol/(cm^3*s), concentration: mol/cm^3}   # the units that the formulas are written in
  basis: pellet   # a rate per volume must say of what: pellet or bed
  define:
    k: 1.3828e19 * exp(-13500/T)
    K: 8.099e6 * exp(409/T)
    oxygen: 10/12 / (82.06 * 838)   # in excess, so held at its feed concentration
  reactions:
    - equation: CO + 0.5 O2 -> CO2
      rate: k * oxygen * c(CO) / (1 + K * c(CO))

pellet:
  shape: sphere
  radius: 0.1 cm
  density: 0.68 g/cm^3
  diffusivity: 0.0487 cm^2/s

bed:
  density: 0.60 g/cm^3
  energy: isothermal
  pressure-drop: none

feed:
  temperature: 838 K
  pressure: 1 atm
  volumetric-flow: 792 L/s
  composition: {CO: 16.6667 %, O2: balance}

target:
  conversion: {CO: 95 %}
