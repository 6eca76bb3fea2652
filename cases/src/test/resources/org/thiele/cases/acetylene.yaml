format: 1
name: acetylene, with illustrative constants
species: {C2H2: {}, C2H4: {}, C2H6: {}, H2: {}}
kinetics:
  units: {rate: mol/(kg*s), pressure: bar}
  define:
    u: (1/330 - 1/T)/R
    s: 1 + 300*p(C2H2) + 0.02*p(C2H4)
  reactions:
    - {equation: C2H2 + H2 -> C2H4, rate: 60*exp(45000*u)*p(C2H2)*p(H2)/s^2}
    - {equation: C2H4 + H2 -> C2H6, rate: 0.002*exp(55000*u)*p(C2H4)*p(H2)/s^2}
pellet: {shape: sphere, diameter: 4 mm, density: 1300 kg/m^3, diffusivity: {H2: 8e-7 m^2/s, default: 2e-7 m^2/s}, conductivity: 0.25 W/(m*K), activity: {egg-shell: 0.9}}
film: {mass-transfer: wakao, heat-transfer: wakao}
bed: {diameter: 1 m, porosity: 0.4, energy: adiabatic, pressure-drop: ergun}
feed: {temperature: 320 K, pressure: 20 bar, velocity: 0.3 m/s, composition: {C2H2: 1 %, H2: 1.6 %, C2H6: 15 %, C2H4: balance}}
target: {conversion: {C2H2: 99.9 %}}
