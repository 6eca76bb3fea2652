# For 'thiele pellet': a hot pellet with three steady states, the middle one unstable.
# The data give gamma = E/RT = 30, beta = (-dH) D c/(k T) = 0.4 and a modulus of 0.444537.
# In a bed the pellets stay extinguished, unless pellet.start is ignited.
format: 1
name: Weisz and Hicks's non-isothermal pellet
source: Weisz and Hicks (1962), as posed in Rawlings and Ekerdt, chapter 7

species:
  A: {}
  B: {}
  inert: {}

kinetics:
  units: {rate: mol/(m^3*s), concentration: mol/m^3}
  basis: pellet
  define:
    modulus: 0.44453722
    k: modulus^2 * exp(30 * (1 - 500/T))   # D/L^2 is 1/s
  reactions:
    - equation: A -> B
      rate: k * c(A)
      enthalpy: -200 kJ/mol

pellet:
  shape: sphere
  radius: 2 mm
  density: 1400 kg/m^3
  diffusivity: 4e-6 m^2/s
  conductivity: 0.1 W/(m*K)

bed:
  porosity: 0.4
  energy: isothermal
  pressure-drop: none

feed:   # 25 mol/m^3 of A
  temperature: 500 K
  pressure: 4.157231309 bar
  flows: {A: 1 mol/s, inert: 3 mol/s}

target:
  conversion: {A: 90 %}
