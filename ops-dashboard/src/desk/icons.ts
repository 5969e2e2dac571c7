import { Ban, Binoculars, Construction, Container, Cross, House, Mountain, Shovel, Tent, Truck, Warehouse } from "lucide-react";

export const roleIcons = { crew: Shovel, truck: Truck, scout: Binoculars, hauler: Container };
export const siteIcons = { settlement: House, depot: Warehouse, shelter: Tent, hospital: Cross, dump: Mountain };
export const roadIcons = { blocked: Construction, closed: Ban };
