format: 1
name: fischer-tropsch, with illustrative constants
species: {CO: {}, H2: {}, H2O: {}, CH4: {}, N2: {}, wax: {formula: CH2}}
kinetics:
  units: {rate: mol/(kg*s), pressure: bar}
  define:
    u: (1/493 - 1/T)/R
    s: (1 + 2.2*exp(-68000*u)*p(CO))^2
  reactions:
    - {equation: CO + 2 H2 -> wax + H2O, rate: 0.03*exp(37000*u)*p(CO)*p(H2)/s, enthalpy: -165 kJ/mol}
    - {equation: CO + 3 H2 -> CH4 + H2O, rate: 0.0005*exp(70000*u)*sqrt(p(CO))*p(H2)^1.5/s, enthalpy: -206 kJ/mol}
pellet: {shape: sphere, diameter: 0.75 mm, density: 1400 kg/m^3, diffusivity: {H2: 2.5e-9 m^2/s, default: 1e-9 m^2/s}, conductivity: 0.3 W/(m*K)}
gas: {heat-capacity: 2.6 kJ/(kg*K)}
bed: {diameter: 25 mm, length: 8 m, porosity: 0.4, energy: wall, wall: {temperature: 472 K, heat-transfer: 900 W/(m^2*K)}, pressure-drop: none}
feed: {temperature: 485 K, pressure: 25 bar, velocity: 0.4 m/s, composition: {CO: 30 %, H2: 60 %, N2: 10 %}}
