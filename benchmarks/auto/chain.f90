! The model of examples/food-chain.vole for AUTO-07p, with exact derivatives. PAR(1) is b1.

subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  implicit none
  integer, intent(in) :: ndim, icp(*), ijac
  double precision, intent(in) :: u(ndim), par(*)
  double precision, intent(out) :: f(ndim)
  double precision, intent(inout) :: dfdu(ndim, ndim), dfdp(ndim, *)
  double precision, parameter :: a1 = 5, a2 = 0.1d0, b2 = 2, d1 = 0.4d0, d2 = 0.01d0
  double precision :: x, y, z, s1, s2, grazing, predation

  x = u(1)
  y = u(2)
  z = u(3)
  s1 = 1/(1 + par(1)*x)
  s2 = 1/(1 + b2*y)
  grazing = a1*x*y*s1
  predation = a2*y*z*s2
  f = [x*(1 - x) - grazing, grazing - predation - d1*y, predation - d2*z]
  if (ijac == 0) return

  dfdu(1, :) = [1 - 2*x - a1*y*s1**2, -a1*x*s1, 0d0]
  dfdu(2, :) = [a1*y*s1**2, a1*x*s1 - a2*z*s2**2 - d1, -a2*y*s2]
  dfdu(3, :) = [0d0, a2*z*s2**2, a2*y*s2 - d2]
  if (ijac == 1) return

  dfdp(:, 1) = [grazing*x*s1, -grazing*x*s1, 0d0]
end subroutine

! The interior equilibrium at b1 = 2.
subroutine stpnt(ndim, u, par, t)
  implicit none
  integer, intent(in) :: ndim
  double precision, intent(inout) :: u(ndim), par(*)
  double precision, intent(in) :: t

  par(1) = 2
  u = [0.75d0, 0.125d0, 13.75d0]
end subroutine

subroutine bcnd
end subroutine

subroutine icnd
end subroutine

subroutine fopt
end subroutine

subroutine pvls
end subroutine
