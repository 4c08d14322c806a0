"""From a mechanism's units to its host's."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from flowlaw.errors import EmbedError
from flowlaw.network.elements import Species
from flowlaw.network.network import Network
from flowlaw.network.units import Unit


def _per_volume(network: Network, unit: Unit | None, compartment: str) -> Unit | None:
    size = network.unit(compartment)
    return unit * size**-1 if unit and size else None


def _concentration_unit(network: Network, species: Species) -> Unit | None:
    return (
        _per_volume(network, species.unit, species.compartment)
        if species.is_amount
        else species.unit
    )


@dataclass
class Conversion:
    """Each factor is how many of the host's units one of the mechanism's is."""

    mechanism: Network
    host: Network
    # As the user gives them. They take the place of what the models declare.
    concentration_factor: float | None = None
    time_factor: float | None = None
    warnings: dict[str, None] = field(default_factory=dict)

    def _declared(
        self, what: str, own: Unit | None, hosts: Unit | None, keyword: str = ""
    ) -> float:
        if own and hosts:
            factor = own.size_in(hosts)
            if math.isnan(factor):
                advice = f"; give `{keyword}`" if keyword else ""
                raise EmbedError(
                    f"the units of {what} cannot be converted: "
                    f"{own} in the mechanism, {hosts} in the host{advice}"
                )
            if factor != 1:
                self.warnings[
                    f"the units of {what} were converted: 1 {own.text} is {factor:g} {hosts.text}"
                ] = None
            return factor
        if (one := own or hosts) and keyword:
            self.warnings[
                f"only the {'mechanism' if own else 'host'} declares its unit of {what} ({one.text}), so the "
                f"other's was taken to be the same; if it is not, give `{keyword}`"
            ] = None
        return 1.0

    def time(self) -> float:
        return self.time_factor or self._declared(
            "time", self.mechanism.time_unit, self.host.time_unit, "time_factor"
        )

    def concentration(self, own: Species, theirs: Species) -> float:
        units = _concentration_unit(self.mechanism, own), _concentration_unit(self.host, theirs)
        return self.concentration_factor or self._declared(
            "concentration", *units, "concentration_factor"
        )

    def amount(self, concentration: float) -> float:
        """For what keeps its amount. With no units of extent, as `concentration`."""
        own, hosts = self.mechanism.extent_unit, self.host.extent_unit
        if self.concentration_factor or not (own and hosts):
            return concentration
        return self._declared("amount", own, hosts, "concentration_factor")

    def parameter(self, own: str, theirs: str) -> float:
        return self._declared(own, self.mechanism.unit(own), self.host.unit(theirs))

    def rate(self, own: str, theirs: str, concentration: float) -> float:
        """For a rate per volume of these compartments. With no unit of extent, as `concentration`."""
        units = (
            _per_volume(self.mechanism, self.mechanism.extent_unit, own),
            _per_volume(self.host, self.host.extent_unit, theirs),
        )
        is_declared = all(units) and not self.concentration_factor
        return (
            self._declared("concentration", *units, "concentration_factor")
            if is_declared
            else concentration
        ) / self.time()
